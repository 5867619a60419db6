using System.Diagnostics;

namespace OcrsDsl.Pins;

/// <summary>What a program printed, and how it ended.</summary>
internal sealed record Printed(int Status, string Output, string Errors);

/// <summary>One build of OcrsDsl as users get it.</summary>
/// <param name="Checkout">Its source, which lists its public API.</param>
/// <param name="Packages">The folder with its packages.</param>
/// <param name="Tool">Its installed ocrs.</param>
internal sealed record Build(string Checkout, string Packages, string Tool)
{
    public Printed Ocrs(string folder, params string[] arguments) => Run(Tool, folder, arguments);

    /// <summary>Builds and runs a project that references the package, as <c>$(OcrsVersion)</c>.</summary>
    public Printed RunProject(string folder, params string[] more)
    {
        var version = Ocrs(folder, "--version").Output.Trim();
        return Run("dotnet", folder, ["run", $"-p:OcrsVersion={version}", $"-p:RestoreAdditionalProjectSources={Packages}", .. more]);
    }

    private static Printed Run(string program, string folder, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, errors.Result);
    }
}

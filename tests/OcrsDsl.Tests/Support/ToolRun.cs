using System.Globalization;
using OcrsDsl.Cli;

namespace OcrsDsl.Tests;

/// <summary>One run of the tool, in this process.</summary>
public sealed record ToolRun(int Status, string Output, string Errors)
{
    public static ToolRun Of(params string[] arguments) => Of(arguments, onTerminal: false);

    public static ToolRun Of(string[] arguments, bool onTerminal, CancellationToken cancellation = default)
    {
        using StringWriter output = new(CultureInfo.InvariantCulture),
            errors = new(CultureInfo.InvariantCulture);
        var status = Tool.Run(arguments, new(output, errors, onTerminal, cancellation));
        return new(status, output.ToString(), errors.ToString());
    }

    /// <summary>What a run that must succeed prints.</summary>
    public static string Printed(params string[] arguments)
    {
        var run = Of(arguments);
        Assert.True(run.Status == 0, $"ocrs {string.Join(" ", arguments)} exited with {run.Status}: {run.Errors}");
        return run.Output;
    }
}

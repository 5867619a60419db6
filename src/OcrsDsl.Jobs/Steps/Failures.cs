using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>What an exception means to the user.</summary>
internal static class Failures
{
    private const string NoRuntimeOnWindows =
        "The solvers cannot be loaded. They need the Microsoft Visual C++ Redistributable for x64: install it from "
        + "https://aka.ms/vs/17/release/vc_redist.x64.exe and run this again. If it is installed, unpack all of ocrs again.";

    private const string NoRuntimeElsewhere =
        "The solvers cannot be loaded. They need the C++ standard library (on Linux, glibc and the package libstdc++6). "
        + "If it is installed, install or unpack all of ocrs again.";

    public static ExitStatus StatusOf(Exception failure) =>
        failure switch
        {
            ScenarioException or UsageException or ModelException or IOException => ExitStatus.BadInput,
            NoPlanException { IsInfeasible: true } => ExitStatus.Infeasible,
            NoPlanException or OperationCanceledException or OutOfMemoryException => ExitStatus.Stopped,
            _ when MissingLibrary(failure) is not null => ExitStatus.BadInput,
            _ => ExitStatus.Bug,
        };

    public static string MessageOf(Exception failure) =>
        failure switch
        {
            OperationCanceledException => "Stopped before the end.",
            OutOfMemoryException => "There is not enough memory for this model. Use fewer ports or periods.",
            _ when MissingLibrary(failure) is { } cause => $"{RuntimeToInstall}\nThe system said: {cause.Message.Trim()}",
            _ when StatusOf(failure) == ExitStatus.Bug =>
                $"This is a bug in ocrs, not in your input. Please report it with these lines:\n{failure}",
            _ => failure.Message,
        };

    private static string RuntimeToInstall => OperatingSystem.IsWindows() ? NoRuntimeOnWindows : NoRuntimeElsewhere;

    // OR-Tools loads its library while a type is initialised, which wraps the exception.
    private static DllNotFoundException? MissingLibrary(Exception failure) =>
        failure is ModelException ? null : failure.GetBaseException() as DllNotFoundException;
}

using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>What an exception means to the user.</summary>
internal static class Failures
{
    public static ExitStatus StatusOf(Exception failure) =>
        failure switch
        {
            ScenarioException or UsageException or ModelException or IOException => ExitStatus.BadInput,
            NoPlanException { IsInfeasible: true } => ExitStatus.Infeasible,
            NoPlanException or OperationCanceledException or OutOfMemoryException => ExitStatus.Stopped,
            _ => ExitStatus.Bug,
        };

    public static string MessageOf(Exception failure) =>
        failure switch
        {
            OperationCanceledException => "Stopped before the end.",
            OutOfMemoryException => "There is not enough memory for this model. Use fewer ports or periods.",
            _ when StatusOf(failure) == ExitStatus.Bug =>
                $"This is a bug in ocrs, not in your input. Please report it with these lines:\n{failure}",
            _ => failure.Message,
        };
}

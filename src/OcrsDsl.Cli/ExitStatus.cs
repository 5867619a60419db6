namespace OcrsDsl.Cli;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int Different = 1;
    public const int BadInput = 2;
    public const int Infeasible = 3;
    public const int Stopped = 4;
    public const int Bug = 70;

    public static int Of(Exception failure) =>
        failure switch
        {
            ScenarioException or UsageException or ModelException or IOException => BadInput,
            NoPlanException { IsInfeasible: true } => Infeasible,
            NoPlanException or OperationCanceledException or OutOfMemoryException => Stopped,
            _ => Bug,
        };
}

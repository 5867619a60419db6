namespace OcrsDsl.Jobs;

/// <summary>What one command was asked to do. The command line fills one in and runs it.</summary>
public abstract record Job
{
    /// <summary>The C# files of rules to compile.</summary>
    public IReadOnlyList<string> RuleFiles { get; init; } = [];

    private protected virtual IReadOnlyList<string> AllRuleFiles => RuleFiles;

    /// <summary>Does the job, and turns whatever goes wrong into a message and an exit status.</summary>
    public ExitStatus Run(Terminal terminal)
    {
        try
        {
            var status = Run(new Inputs(AllRuleFiles, terminal), terminal);
            terminal.Output.Flush();
            return status;
        }
        catch (Exception failure)
        {
            terminal.Report(failure);
            return Failures.StatusOf(failure);
        }
    }

    private protected abstract ExitStatus Run(Inputs inputs, Terminal terminal);
}

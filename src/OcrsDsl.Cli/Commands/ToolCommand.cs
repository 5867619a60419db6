using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

/// <summary>A command: it names its arguments, and hands their values to a job.</summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Command lines for its help, the plainest first.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    public abstract Job JobOf(ParseResult parsed);

    /// <summary>Lists arguments and options, in the order of the help.</summary>
    protected void Take(params Symbol[] symbols)
    {
        foreach (var argument in symbols.OfType<Argument>())
        {
            Add(argument);
        }

        foreach (var option in symbols.OfType<Option>())
        {
            Add(option);
        }
    }
}

using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

/// <summary>The usual help, followed by a command's examples, or by one for each command.</summary>
internal sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        usual.Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        output.Write("Examples:\n");
        foreach (var example in ExamplesOf(parseResult.CommandResult.Command))
        {
            output.Write($"  ocrs {example}\n");
        }

        output.Flush();
        return (int)ExitStatus.Done;
    }

    private static IEnumerable<string> ExamplesOf(Command command) =>
        command is ToolCommand own ? own.Examples : command.Subcommands.OfType<ToolCommand>().Select(each => each.Examples[0]);
}

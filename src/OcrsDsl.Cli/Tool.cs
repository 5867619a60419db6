using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace OcrsDsl.Cli;

/// <summary>Parses the command line, runs one command, and turns what goes wrong into a message and an exit status.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Prices one-way container rentals and plans the repositioning of empties.")
        {
            new SolveCommand(terminal),
            new CheckCommand(terminal),
            new ShowCommand(terminal),
            new InitCommand(terminal),
            new SchemaCommand(terminal),
            new ExportCommand(terminal),
            new DiffCommand(terminal),
            new SimulateCommand(terminal),
            new StudyCommand(terminal),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        root.Options.OfType<VersionOption>().Single().Action = new PrintVersion();
        try
        {
            var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
            if (parsed.Action is ParseErrorAction)
            {
                var command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
                throw new UsageException(
                    $"{string.Join(" ", parsed.Errors.Select(error => error.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal)))} See 'ocrs {command}--help'."
                );
            }

            var status = parsed.Invoke(
                new()
                {
                    Output = terminal.Output,
                    Error = terminal.Errors,
                    EnableDefaultExceptionHandler = false,
                }
            );
            terminal.Output.Flush();
            return status;
        }
        catch (Exception failure)
        {
            terminal.Report(failure);
            return ExitStatus.Of(failure);
        }
    }

    private sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            usual.Invoke(parseResult);
            var command = parseResult.CommandResult.Command;
            var examples = (command as ToolCommand)?.Examples ?? command.Subcommands.OfType<ToolCommand>().Select(each => each.Examples[0]);
            parseResult.InvocationConfiguration.Output.Write(
                $"Examples:\n{string.Concat(examples.Select(example => $"  ocrs {example}\n"))}"
            );
            return ExitStatus.Done;
        }
    }

    private sealed class PrintVersion : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.Write(typeof(Tool).Assembly.GetName().Version!.ToString(3) + "\n");
            return ExitStatus.Done;
        }
    }
}

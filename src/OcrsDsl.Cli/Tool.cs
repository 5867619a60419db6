using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

/// <summary>Parses the command line, and runs the job that it asks for.</summary>
internal static class Tool
{
    private const string Name = "ocrs";

    public static int Run(string[] args, Terminal terminal)
    {
        // A file whose name starts with @ is a file, and not a list of arguments.
        var parsed = Root(terminal).Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            terminal.Error(Complaint(parsed));
            return (int)ExitStatus.BadInput;
        }

        return parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Errors });
    }

    /// <summary>The words that start this same program again.</summary>
    public static string[] Invocation()
    {
        var process = Environment.ProcessPath!;
        var isOwnExecutable = Path.GetFileNameWithoutExtension(process) == Name;
        return isOwnExecutable ? [process] : [process, typeof(Tool).Assembly.Location];
    }

    private static ToolCommand[] Commands() =>
        [
            new SolveCommand(),
            new CompareCommand(),
            new QuoteCommand(),
            new CheckCommand(),
            new FitCommand(),
            new ShowCommand(),
            new InitCommand(),
            new SchemaCommand(),
            new ExportCommand(),
            new DiffCommand(),
            new SimulateCommand(),
            new StudyCommand(),
        ];

    private static RootCommand Root(Terminal terminal)
    {
        var root = new RootCommand("Prices one-way container rentals and plans the repositioning of empties.");
        foreach (var command in Commands())
        {
            command.SetAction(parsed => (int)command.JobOf(parsed).Run(terminal));
            root.Add(command);
        }

        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        root.Options.OfType<VersionOption>().Single().Action = new PrintVersion();
        return root;
    }

    private static string Complaint(ParseResult parsed)
    {
        var errors = parsed.Errors.Select(error => error.Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal));
        var help = parsed.CommandResult.Command is ToolCommand command ? $"{Name} {command.Name} --help" : $"{Name} --help";
        return $"{string.Join(" ", errors)} See '{help}'.";
    }
}

using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class InitCommand : ToolCommand
{
    private readonly Argument<string?> folder = new("DIR")
    {
        Description = "The folder. Default: this one.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public InitCommand()
        : base("init", $"Writes a commented scenario to start from, as {InitJob.FileName}.") => Take(folder);

    public override IReadOnlyList<string> Examples => ["init", "init my-network"];

    public override Job JobOf(ParseResult parsed) => new InitJob(parsed.GetValue(folder));
}

using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

internal sealed class QuoteCommand : ToolCommand
{
    private readonly Argument<string> file = Usual.Scenario();
    private readonly Option<string> from = Usual.Text("--from", "PORT", "The port that the containers leave.").Needed();
    private readonly Option<string> to = Usual.Text("--to", "PORT", "The port that they are returned at.").Needed();
    private readonly Option<string> period = Usual.Text("--period", "T", "When they leave: a period's number, or a date. Default: 1.");
    private readonly Option<double?> containers = Usual.Number("--containers", "Q", NumberRange.Multiple, "How many.").Needed();
    private readonly Option<string> type = Usual.Text("--type", "TYPE", "Their type, where the scenario has several.");
    private readonly SolveSettings settings = new("Prints the quote as JSON.");

    public QuoteCommand()
        : base("quote", "Finds the least that can be charged for a request, and what gives way.") =>
        Take([file, from, to, period, containers, type, .. settings.Options]);

    public override IReadOnlyList<string> Examples =>
        [
            "quote network.scenario.yaml --from CNSHA --to NLRTM --period 2 --containers 50",
            "quote network.scenario.yaml --from NLRTM --to CNSHA --period 2027-01-18 --containers 20 --type 40HC --json",
        ];

    public override Job JobOf(ParseResult parsed)
    {
        var count = parsed.GetRequiredValue(containers).GetValueOrDefault();
        var job = new QuoteJob(parsed.GetRequiredValue(file), parsed.GetRequiredValue(from), parsed.GetRequiredValue(to), count)
        {
            Period = parsed.GetValue(period),
            Type = parsed.GetValue(type),
        };
        return settings.Applied(job, parsed);
    }
}

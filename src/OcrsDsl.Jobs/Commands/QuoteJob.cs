using OcrsDsl.Planning;
using OcrsDsl.Reports;

namespace OcrsDsl.Jobs;

/// <summary>Finds the least that can be charged for a request.</summary>
/// <param name="File">The scenario.</param>
/// <param name="From">The port that the containers leave.</param>
/// <param name="To">The port that they are returned at.</param>
/// <param name="Containers">How many.</param>
public sealed record QuoteJob(string File, string From, string To, double Containers) : SolvingJob
{
    // The plan's prices take this share of a time limit, and the solves at those prices the rest.
    private const double PlanShare = 0.5;

    /// <summary>When they leave, as a period's number or a date; null for period 1.</summary>
    public string? Period { get; init; }

    /// <summary>Their type, where there are several.</summary>
    public string? Type { get; init; }

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var formulation = inputs.Catalogue.Formulation(Model);
        var network = inputs.ReadNetwork(File);
        inputs.WarnOfUnusedRules();
        var period = Period is null ? 1 : Request.PeriodOf(network, Period);
        var request = Request.Of(network, From, To, Type, period, Containers);

        var plan = Solving.Solve(formulation, network, OptionsOn(terminal, PlanShare));
        terminal.Report(plan.Warnings);
        var quote = new QuoteSearch(plan, request, OptionsOn(terminal, 1 - PlanShare)).Run();

        var text = new QuoteText(quote);
        if (quote.GivesWay is not { } givesWay)
        {
            terminal.Output.Write(AsJson ? quote.ToJson() : "");
            terminal.Error(text.Refusal);
            return ExitStatus.Infeasible;
        }

        terminal.Output.Write(AsJson ? quote.ToJson() : text.Summary(givesWay));
        return ExitStatus.Done;
    }
}

using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Reports;

/// <summary>A quote as a few lines for a terminal.</summary>
internal sealed class QuoteText(Quote quote)
{
    // The most that can be served is rounded down to hundredths, so that it can be asked for. Less than this short of one is rounding.
    private const double Hundredths = 100;
    private const double Rounding = 1e-6;

    private readonly Request request = quote.Request;
    private readonly Units units = new(quote.Request.Timeline, quote.Request.Currency);

    public string Refusal
    {
        get
        {
            var most = Math.Floor((quote.MostContainers + Rounding) * Hundredths) / Hundredths;
            return $"No plan at these prices can serve {Asked}. The most that can be served is {Numbers.Exact(most)}.";
        }
    }

    private string Asked
    {
        get
        {
            var containers = Show.Spaced(
                Numbers.Exact(request.Containers),
                request.Type,
                request.Containers == 1 ? "container" : "containers"
            );
            return $"{containers} from {request.Lane.Origin.Code} to {request.Lane.Destination.Code} in {units.Name(request.Period)}";
        }
    }

    private string Meaning =>
        quote.Floor < 0 ? "They pay even with a credit of up to that much each." : "Below that, the request loses money.";

    private string? PlanPrice => request.PlanPrice is { } price ? $"The plan's own price there is {units.Price(price)}." : null;

    private string? Doubt
    {
        get
        {
            if (quote.LowestFloor is null || quote.HighestFloor is null)
            {
                return "The searches proved no limits, so the true floor may differ.";
            }

            var isSettled = Show.Price(quote.LowestFloor) == Show.Price(quote.HighestFloor);
            return isSettled
                ? null
                : $"The proved gaps leave it between {Show.Price(quote.LowestFloor)} and {Show.Price(quote.HighestFloor)}.";
        }
    }

    public string Summary(PlanComparison comparison)
    {
        var text = new ComparisonText(comparison);
        var answer = $"The floor is {units.Price(quote.Floor)} per container, for {Asked}.\n{Show.Spaced(Meaning, Doubt, PlanPrice)}";
        var money = text.ProfitAndParts("serving them for nothing");
        var givesWay = text.VolumesUnder("what gives way");
        var changes = givesWay.HasRows ? Layout.FirstRows(givesWay, "--json") : "Nothing gives way: no rental, empty or trade changes.";
        return Layout.Paragraphs(answer, Layout.Aligned(money), changes);
    }
}

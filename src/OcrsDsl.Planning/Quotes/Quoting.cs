using OcrsDsl.Planning;

namespace OcrsDsl;

/// <summary>Prices a request against a plan.</summary>
public static class Quoting
{
    /// <summary>Plans again at the plan's prices, with and without some more rentals at a price of zero.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="from">The port they leave.</param>
    /// <param name="to">The port they are returned at.</param>
    /// <param name="period">When they leave.</param>
    /// <param name="containers">How many.</param>
    /// <param name="type">Their type, where there are several.</param>
    /// <param name="options">The solver, and when to stop.</param>
    /// <exception cref="ArgumentException">The plan has no such lane, type or period.</exception>
    /// <exception cref="NoPlanException">A search stopped before it had an answer.</exception>
    public static Quote Quote(
        this Plan plan,
        PortCode from,
        PortCode to,
        int period,
        double containers,
        string? type = null,
        SolveOptions? options = null
    )
    {
        try
        {
            var request = Request.Of(plan.Network, from.ToString(), to.ToString(), type, period, containers);
            return new QuoteSearch(plan, request, options ?? new()).Run();
        }
        catch (UsageException refusal)
        {
            throw new ArgumentException(refusal.Message, refusal);
        }
    }
}

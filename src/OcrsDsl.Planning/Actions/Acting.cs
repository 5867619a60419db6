using OcrsDsl.Planning;

namespace OcrsDsl;

/// <summary>Says what to do now.</summary>
public static class Acting
{
    /// <summary>The empties to book, trades, bookings at risk and prices of period 1, the largest of each kind first.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="options">The solver for the solves that value them, and a way to stop those.</param>
    public static IReadOnlyList<PlanAction> Actions(this Plan plan, SolveOptions? options = null) =>
        WorthResult.Of(plan, options ?? new()).Actions;
}

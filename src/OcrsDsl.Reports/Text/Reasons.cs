using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>Says in money why a plan takes an action.</summary>
internal sealed class Reasons(Units units, WorthResult worth)
{
    // A gain below this share of the action's own money, or fewer containers than this, is a solver's rounding.
    private const double Noise = 1e-6;

    private string BestPlan => worth.KeepsOrderPeriods ? "the best plan with the same yes-or-no choices" : "the best plan";

    public string For(PlanAction action) =>
        action.Kind switch
        {
            ActionKind.BookEmpties => Show.Spaced($"Costs {units.Money(-action.Amount)}.", Booked(action), Worth(action), Gain(action)),
            ActionKind.Buy => Show.Spaced($"Costs {units.Money(-action.Amount)}.", Worth(action), Gain(action)),
            ActionKind.Sell => Show.Spaced($"Brings in {units.Money(action.Amount)}.", Worth(action), Gain(action)),
            ActionKind.BookingAtRisk => Show.Spaced(Shortfall(action), Worth(action), CostOfHonouring(action)),
            _ => Show.Spaced(Takings(action), GoingPrice(action), Worth(action), Gain(action)),
        };

    /// <summary>What all of period 1's empties are worth together, since one of them can often stand in for another.</summary>
    public string ForAllEmpties()
    {
        var moves = worth.Actions.Where(action => action.Kind == ActionKind.BookEmpties).ToList();
        var none = moves.Exists(move => move.Committed > 0) ? "no more empties" : "no empties";
        return worth.GainOfEmpties switch
        {
            null => moves.Count == 0 ? $"None: the plan ships no empties {units.Now}." : "",
            double.PositiveInfinity => $"No plan at these prices keeps the rules with {none} booked {units.Now}.",
            var gain when gain <= Noise * moves.Sum(move => -move.Amount) => $"Another plan earns as much with {none} booked {units.Now}.",
            var gain => $"With {none} booked {units.Now}, {BestPlan} earns {units.Money(gain)} less.",
        };
    }

    private static bool IsTie(PlanAction action) => action.Gain <= Noise * Math.Abs(action.Amount);

    private static string? Booked(PlanAction action)
    {
        if (action.Committed == 0)
        {
            return null;
        }

        return action.Containers - action.Committed < Noise
            ? "All are booked already."
            : $"Of these, {Show.Containers(action.Committed)} are booked already.";
    }

    private string? Gain(PlanAction action) =>
        action switch
        {
            { IsForced: true } => "No plan at these prices keeps the rules without this.",
            { Gain: null } => null,
            { Kind: ActionKind.BookEmpties } when IsTie(action) => "Other moves could take its place at no loss.",
            _ when IsTie(action) => "Another plan earns as much without this.",
            _ => $"Without this, {BestPlan} earns {units.Money(action.Gain)} less.",
        };

    private string Shortfall(PlanAction action) =>
        $"Of {Show.Containers(action.Committed)} promised, those short are charged {units.Money(-action.Amount)}.";

    private string? CostOfHonouring(PlanAction action) =>
        action switch
        {
            { IsForced: true } => "No plan at these prices can honour them all.",
            { Gain: null } => null,
            _ when IsTie(action) => "Another plan honours them all and earns as much.",
            _ => $"With all honoured, {BestPlan} earns {units.Money(action.Gain)} less.",
        };

    private string Takings(PlanAction action)
    {
        if (action.Wanted < Noise)
        {
            return "No demand is expected at this price.";
        }

        var wanted = Show.Containers(action.Wanted);
        if (action.Containers < Noise)
        {
            return $"Accept none of the {wanted} wanted.";
        }

        var money = action.Amount < 0 ? $"credits of {units.Money(-action.Amount)}" : units.Money(action.Amount);
        return $"Accept {Show.Containers(action.Containers)} of the {wanted} wanted, for {money}.";
    }

    private string? GoingPrice(PlanAction action) => action.GoingPrice is { } price ? $"The going price is {units.Price(price)}." : null;

    private string? Worth(PlanAction action)
    {
        if (action.WorthHere is null)
        {
            return null;
        }

        var here = $"A container is worth {units.Money(action.WorthHere)} at {action.From} now";
        return action switch
        {
            { Due: { } due, WorthThere: { } there } => $"{here}, and {units.Money(there)} at {action.To} in {units.Name(due)}.",
            { Due: not null } => $"{here}; these reach {action.To} after the horizon.",
            _ => $"{here}.",
        };
    }
}

using OcrsDsl.Generated;

namespace OcrsDsl.Planning;

/// <summary>Where a plan's profit comes from: every declared revenue and cost, by lane, type and period. Costs are negative.</summary>
internal sealed class Ledger
{
    private readonly OrderedDictionary<Account, double> totals = [];
    private readonly Dictionary<(Declaration Money, object Subject), double> inFirstPeriod = [];
    private readonly double[] byPeriod;

    public Ledger(Plan plan)
    {
        byPeriod = new double[plan.Network.Periods.Count + 1];
        foreach (var (row, amount) in plan.Audit.Amounts)
        {
            Book(row, row.Family.Declaration.Role == Role.Cost ? -amount : amount);
        }
    }

    /// <summary>Totals over the horizon. They add up to the profit.</summary>
    public IEnumerable<LedgerLine> Lines =>
        from total in totals
        let money = total.Key.Money
        let lane = total.Key.Lane
        select new LedgerLine(ProfitParts.Of(money), money.Name, lane?.Origin.Code, lane?.Destination.Code, total.Key.Type, total.Value);

    /// <summary>The profit of each period by its number. At 0 stands what belongs to no period, such as the penalty.</summary>
    public IReadOnlyList<double> ByPeriod => byPeriod;

    /// <summary>What a revenue or cost, or whatever a rule put in its place, adds in period 1 on one layer's lane or port.</summary>
    public double Now(Declaration money, object subject) => inFirstPeriod.GetValueOrDefault((money, subject));

    private void Book(Label row, double amount)
    {
        var money = row.Family.Declaration.Original;
        var indices = row.Family.DeclaredIndicesOf(row.Key);
        var account = new Account(money, indices.OfType<Lane>().FirstOrDefault(), row.Family.Type?.Name);
        totals[account] = totals.GetValueOrDefault(account) + amount;
        byPeriod[row.Period] += amount;
        if (indices is [var subject, Period { Number: 1 }])
        {
            inFirstPeriod[(money, subject)] = amount;
        }
    }

    private readonly record struct Account(Declaration Money, Lane? Lane, string? Type);
}

/// <summary>What one revenue or cost adds to profit on one lane, or off the lanes, for one type.</summary>
/// <param name="Part">One of <see cref="ProfitParts"/>.</param>
/// <param name="Name">The name of its declaration.</param>
/// <param name="From">The lane's origin, or null for money that is on no lane.</param>
/// <param name="To">The lane's destination, likewise.</param>
/// <param name="Type">The container type, or null if there are none or they share the money.</param>
/// <param name="Amount">Negative for a cost.</param>
internal sealed record LedgerLine(string Part, string Name, string? From, string? To, string? Type, double Amount);

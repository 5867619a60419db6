using System.Runtime.InteropServices;
using OcrsDsl.Generated;

namespace OcrsDsl.Solvers;

/// <summary>A model with no products, as the problem that is solved again each period. Threads may share one.</summary>
internal sealed class Prospect
{
    // Earnings at the horizon count this much less than today's. It only settles ties, in favour of the sure over the forecast.
    private const double Discount = 3e-4;

    // A unit kept in a cushion all the way earns this share of a usual earning: too little to outweigh the discount of a sure one.
    private const double CushionShare = 1e-4;

    // Costs are discounted by still less, so that a move that fills no cushion waits for more news.
    private const double CostDiscount = 1e-5;

    private readonly int[] columnPeriods;

    /// <param name="model">The model.</param>
    /// <param name="cushions">What to keep in hand where that costs nothing.</param>
    /// <param name="omits">Rows to leave out.</param>
    public Prospect(Model model, IEnumerable<Cushion> cushions, Predicate<int>? omits = null)
    {
        Model = model;
        var objective = new Objective(model);
        if (objective.Products.Length > 0)
        {
            throw Refusals.ReplanningNeedsLinearModel();
        }

        Problem = LinearProblem.Of(model, objective, omits);
        columnPeriods = [.. model.Columns.Labels.Select(label => label.Period)];
        DiscountedProfit = [.. Problem.Profit.Select(Discounted)];

        var usualEarning = Problem.Profit.Where(profit => profit > 0).DefaultIfEmpty().Average();
        Cushions = new(Problem, cushions, trifle: CushionShare * usualEarning / model.Network.Periods.Count);
    }

    private Prospect(Prospect like, LinearProblem problem)
    {
        Model = like.Model;
        Problem = problem;
        columnPeriods = like.columnPeriods;
        DiscountedProfit = like.DiscountedProfit;
        Cushions = like.Cushions;
    }

    public Model Model { get; }

    public LinearProblem Problem { get; }

    public double[] DiscountedProfit { get; }

    public Cushions Cushions { get; }

    /// <summary>
    /// The rows in which another model differs, if it can be learnt a period at a time: the two differ only in the limits of
    /// rows that say nothing of other periods. Otherwise null.
    /// </summary>
    /// <param name="actual">The other model.</param>
    /// <param name="local">The declarations whose rows may differ.</param>
    public List<int>? NewsIn(Prospect actual, IReadOnlySet<Declaration> local)
    {
        // A search in whole numbers checks its plans against the declarations, so it needs a model that is all of a piece.
        if (Problem.HasWholeColumns || !HasAllButLimitsOf(actual))
        {
            return null;
        }

        var own = Model.Rows;
        var other = actual.Model.Rows;
        var news = Enumerable.Range(0, own.Count).Where(row => own.Lower[row] != other.Lower[row] || own.Upper[row] != other.Upper[row]);
        var rows = news.ToList();
        return rows.TrueForAll(row => IsLocal(row, actual, local)) ? rows : null;
    }

    /// <summary>This problem with some of its <see cref="NewsIn"/> another.</summary>
    public Prospect Learning(Prospect actual, IEnumerable<int> news)
    {
        var learnt = Problem with
        {
            Lower = [.. Problem.Lower],
            Upper = [.. Problem.Upper],
            RowLower = [.. Problem.RowLower],
            RowUpper = [.. Problem.RowUpper],
        };
        foreach (var row in news)
        {
            var place = Problem.RowOf[row];
            if (place == LinearProblem.NoRow)
            {
                var column = Model.Rows.ColumnsOf(row)[0];
                learnt.Lower[column] = actual.Problem.Lower[column];
                learnt.Upper[column] = actual.Problem.Upper[column];
            }
            else
            {
                learnt.RowLower[place] = actual.Problem.RowLower[place];
                learnt.RowUpper[place] = actual.Problem.RowUpper[place];
            }
        }

        return new(this, learnt);
    }

    private static bool AreSame<T>(List<T> first, List<T> second)
        where T : IEquatable<T> => CollectionsMarshal.AsSpan(first).SequenceEqual(CollectionsMarshal.AsSpan(second));

    private double Discounted(double profit, int column)
    {
        var discount = profit > 0 ? Discount : CostDiscount;
        return profit * (1 - (discount * columnPeriods[column] / Model.Network.Periods.Count));
    }

    private bool HasAllButLimitsOf(Prospect actual)
    {
        var other = actual.Model;
        var hasSameColumns =
            AreSame(Model.Columns.Lower, other.Columns.Lower)
            && AreSame(Model.Columns.Upper, other.Columns.Upper)
            && columnPeriods.SequenceEqual(actual.columnPeriods);
        var hasSameMatrix =
            AreSame(Model.Rows.Start, other.Rows.Start)
            && AreSame(Model.Rows.Column, other.Rows.Column)
            && AreSame(Model.Rows.Coefficient, other.Rows.Coefficient);
        return hasSameColumns && hasSameMatrix && Problem.Profit.SequenceEqual(actual.Problem.Profit);
    }

    private bool IsLocal(int row, Prospect actual, IReadOnlySet<Declaration> local)
    {
        var label = Model.Rows.Labels[row];
        var other = actual.Model.Rows.Labels[row];
        if (label.Identity != other.Identity || !local.Contains(label.Family.Declaration))
        {
            return false;
        }

        // A row that became a bound is merged with the other bounds of its column, which must then be of the same period.
        var isBound = Problem.RowOf[row] == LinearProblem.NoRow;
        return !isBound || (Model.Rows.ColumnsOf(row) is [var column] && columnPeriods[column] == label.Period);
    }
}

namespace OcrsDsl.Solvers;

/// <summary>Finds why a model has no plan.</summary>
internal sealed class ConflictFinder(Model model, SolveOptions options)
{
    private const int MostSearches = 150;
    private const double WorkPerSearch = 2e5;

    private readonly Budget budget = new(new() { Cancellation = options.Cancellation, TimeLimit = options.TimeLimit }, model.Columns.Count);
    private int searches;

    /// <summary>A conflict, or null if the search for one was stopped.</summary>
    public Conflict? Find()
    {
        var columns = model.Columns;
        if (
            Enumerable.Range(0, columns.Count).FirstOrDefault(column => columns.Lower[column] > columns.Upper[column], -1)
            is >= 0
                and var crossed
        )
        {
            return new([], [(crossed, false), (crossed, true)], columns.Lower[crossed] - columns.Upper[crossed]);
        }

        return Fractional() ?? (columns.IsWhole.Contains(true) && !budget.IsInterrupted ? Whole() : null);
    }

    // Let every row give way by one common amount and make that least. The rows with duals at a vertex of this
    // program are a conflict from which no row can be left out (Gleeson and Ryan, 1990).
    private Conflict? Fractional()
    {
        var (elastic, sources) = Elastic(Enumerable.Range(0, model.Rows.Count));
        using var program = new LinearProgram(elastic, budget);
        if (program.Solve() != Outcome.Optimal || program.Profit > -1e-10)
        {
            return null;
        }

        var largest = program.Duals.Max(Math.Abs);
        var bounds = Enumerable
            .Range(0, model.Columns.Count)
            .Select(column => (Column: column, Gain: program.ReducedProfit(column)))
            .Where(each => Math.Abs(each.Gain) > 1e-7 * largest);
        return new(
            [.. sources.Where((_, row) => Math.Abs(program.Duals[row]) > 1e-9 * largest).Distinct()],
            [.. bounds.Select(each => (each.Column, each.Gain > 0))],
            -program.Profit / largest
        );
    }

    // Fractions would do, so there are no duals to ask. Halves of the rows are left out for as long as the rest conflict.
    private Conflict Whole()
    {
        var declared = Enumerable
            .Range(0, model.Rows.Count)
            .GroupBy(row => (model.Rows.Labels[row].Family.Declaration, model.Rows.Labels[row].Key));
        int[] rows =
        [
            .. Needed([], [.. declared.OrderBy(same => model.Rows.Labels[same.First()].Period).Select(same => same.ToArray())])
                .SelectMany(same => same)
                .Order(),
        ];
        var (values, bound) = WholeSearch.Search(Elastic(rows).Problem, null, 0, 10 * WorkPerSearch, budget);
        return new(rows, [], values is not null && values[^1] + bound < 1e-6 && bound < 0 ? -bound : null);
    }

    private List<int[]> Needed(List<int[]> kept, List<int[]> candidates)
    {
        if (candidates.Count <= 1 || searches >= MostSearches)
        {
            return candidates;
        }

        var (early, late) = (candidates[..(candidates.Count / 2)], candidates[(candidates.Count / 2)..]);
        late = Conflicts([.. kept, .. early]) ? [] : Needed([.. kept, .. early], late);
        early = late.Count > 0 && Conflicts([.. kept, .. late]) ? [] : Needed([.. kept, .. late], early);
        return [.. early, .. late];
    }

    private bool Conflicts(List<int[]> some)
    {
        searches++;
        var rows = some.SelectMany(same => same).ToHashSet();
        var problem = LinearProblem.Of(
            model.Rows,
            model.Columns,
            new double[model.Columns.Count],
            0,
            omits: row => !rows.Contains(row),
            stays: _ => true
        );
        return !budget.IsInterrupted && double.IsNegativeInfinity(WholeSearch.Search(problem, null, 0, WorkPerSearch, budget).Bound);
    }

    private (LinearProblem Problem, List<int> Sources) Elastic(IEnumerable<int> some)
    {
        var (rows, columns, sources) = (new Rows(), new Columns(), new List<int>());
        for (var column = 0; column < model.Columns.Count; column++)
        {
            columns.Add(default, model.Columns.Lower[column], model.Columns.Upper[column], model.Columns.IsWhole[column]);
        }

        var give = columns.Add(default, 0, double.PositiveInfinity, whole: false);
        foreach (var row in some)
        {
            foreach (
                var (limit, sign) in new[] { (model.Rows.Lower[row], 1), (model.Rows.Upper[row], -1) }.Where(side =>
                    double.IsFinite(side.Item1)
                )
            )
            {
                var terms = model.Rows.TermsOf(row);
                terms.Add(give, sign);
                rows.Add(default, terms, sign > 0 ? limit : double.NegativeInfinity, sign < 0 ? limit : double.PositiveInfinity);
                sources.Add(row);
            }
        }

        return (LinearProblem.Of(rows, columns, [.. new double[give], -1], 0, stays: _ => true), sources);
    }
}

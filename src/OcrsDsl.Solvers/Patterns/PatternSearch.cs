namespace OcrsDsl.Solvers;

/// <summary>
/// Searches which switches are on. With the pattern held the model is a linear program, solved again from its
/// last basis in a few steps, so thousands of patterns cost less than the root of a general search.
/// </summary>
internal sealed class PatternSearch(Model model, LinearProblem problem, LinearProgram program, Incumbent best, Budget budget)
{
    private const double Slack = 1e-6;
    private const int Patience = 40;
    private const double Reach = 5;
    private const int LongestRound = 4;
    private const double Heat = 0.001;

    private readonly Switch[] switches = Switch.Of(model);
    private readonly Dictionary<string, (Pattern? Pattern, double Below)> seen = [];

    /// <summary>The best pattern so far. Other whole columns may be fractional in its values.</summary>
    public Pattern? Best { get; private set; }

    public IEnumerable<int> Columns => switches.Select(each => each.Column);

    private bool ShouldStop => best.IsProved || budget.IsSpent;

    /// <summary>Tries the natural patterns, given the values of the relaxed program, and improves the best of them.</summary>
    public void Start(double[] relaxed)
    {
        var needed = switches
            .Where(each => each.Distance(model.Rows, relaxed, isOn: false, withCondition: false) > Slack)
            .ToLookup(each => each.Chain);
        Func<Pattern?>[] seeds =
        [
            () => Try(new bool[switches.Length]),
            () => Try([.. switches.Select(each => needed.Contains(each.Chain))]),
            () => Try([.. switches.Select(each => needed[each.Chain].Any(first => first.Period <= each.Period))]),
            Forward,
        ];
        var found = seeds
            .TakeWhile(_ => !best.IsProved && !(Best is not null && budget.IsSpent))
            .Select(seed => seed())
            .OfType<Pattern>()
            .Distinct()
            .ToList();
        foreach (var pattern in found.OrderByDescending(pattern => pattern.Profit))
        {
            Descend(pattern);
        }
    }

    /// <summary>
    /// Anneals from the best pattern in ever longer rounds, until the work is spent or a long round finds nothing.
    /// A worse pattern is accepted at first, since moving a threshold often pays only once its neighbours follow.
    /// </summary>
    public void Anneal(double work)
    {
        var (end, moves) = (budget.Spent + work, new PatternMoves(switches));
        for (
            var (steps, idle) = (switches.Length, 0);
            Best is not null && idle < Patience * switches.Length && budget.Spent < end && !ShouldStop;
            steps = Math.Min(2 * steps, LongestRound * switches.Length)
        )
        {
            var (current, record) = (Best, Best.Profit);
            var heat = Heat * Math.Abs(record) / moves.Chains;
            for (var step = 0; step < steps && budget.Spent < end && !ShouldStop; step++)
            {
                var floor = current.Profit - Slack - (moves.Tolerance() * heat * (steps - step) / steps);
                if (Try(moves.Near(current), floor - (Reach * heat)) is { } shaken && Descend(shaken) is var next && next.Profit >= floor)
                {
                    current = next;
                }
            }

            idle = Best.Profit > record + Slack ? 0 : idle + steps;
        }
    }

    /// <summary>Solves at the pattern of some values, so that no constant's tolerance leaks into a plan.</summary>
    public void Adopt(double[] values)
    {
        if (Try([.. switches.Select(each => values[each.Column] > 0.5)]) is { } pattern)
        {
            Descend(pattern);
        }
    }

    // Only a switch whose condition holds the plan back can pay to flip: for the (s,S) policy, a position on the reorder point.
    private Pattern Descend(Pattern pattern)
    {
        for (var improved = true; improved && !ShouldStop; )
        {
            var from = pattern;
            Pattern? Flip(IEnumerable<int> some) =>
                ShouldStop ? null : Try([.. from.On.Select((on, i) => on != some.Contains(i))], from.Profit + Slack);
            var flips = from
                .Pressed.Select(i => new[] { i })
                .Prepend(from.Pressed.Length > 3 ? from.Pressed : [])
                .Where(some => some.Length > 0);
            pattern = flips.Select(Flip).FirstOrDefault(next => next is not null) ?? from;
            improved = pattern != from;
        }

        return pattern;
    }

    // Period by period, with later switches left fractional. For given levels this is a simulation of the policy.
    private Pattern? Forward()
    {
        var on = new bool[switches.Length];
        foreach (var each in switches)
        {
            program.SetBounds(each.Column, problem.Lower[each.Column], problem.Upper[each.Column]);
        }

        if (program.Solve() != Outcome.Optimal)
        {
            return null;
        }

        foreach (var period in Enumerable.Range(0, switches.Length).GroupBy(i => switches[i].Period).OrderBy(period => period.Key))
        {
            var values = program.Values;
            bool Nearer(int i) =>
                switches[i].Distance(model.Rows, values, true, true) < switches[i].Distance(model.Rows, values, false, true);
            foreach (var i in period)
            {
                Hold(i, on[i] = Nearer(i));
            }

            if (program.Solve() == Outcome.Optimal)
            {
                continue;
            }

            foreach (var i in period)
            {
                program.SetBounds(switches[i].Column, problem.Lower[switches[i].Column], problem.Upper[switches[i].Column]);
            }

            foreach (var i in period)
            {
                Hold(i, on[i] = Nearer(i));
                if (program.Solve() != Outcome.Optimal)
                {
                    Hold(i, on[i] = !on[i]);
                }

                if (program.Solve() != Outcome.Optimal)
                {
                    return null;
                }

                values = program.Values;
            }
        }

        return Try(on);
    }

    private void Hold(int i, bool isOn)
    {
        var (column, value) = (switches[i].Column, isOn ? 1 : 0);
        program.SetBounds(column, Math.Max(value, problem.Lower[column]), Math.Min(value, problem.Upper[column]));
    }

    // The pattern, if it is feasible and earns at least the floor.
    private Pattern? Try(bool[] on, double floor = double.NegativeInfinity)
    {
        var key = new string(Array.ConvertAll(on, isOn => isOn ? '1' : '0'));
        budget.Spend(0.1 * on.Length);
        if (seen.TryGetValue(key, out var known) && (known.Pattern is not null || known.Below <= floor))
        {
            return known.Pattern?.Profit >= floor ? known.Pattern : null;
        }

        for (var i = 0; i < on.Length; i++)
        {
            Hold(i, on[i]);
        }

        if (program.Solve(floor) is var outcome and not Outcome.Optimal)
        {
            seen[key] = (null, outcome == Outcome.Infeasible ? double.NegativeInfinity : floor);
            return null;
        }

        var (pressures, room) = (new double[on.Length], new float[on.Length]);
        for (var i = 0; i < on.Length; i++)
        {
            if (switches[i].Condition(on[i]) is not { } row)
            {
                continue;
            }

            var activity = model.Rows.Activity(row, program.Values);
            room[i] = (float)Math.Min(model.Rows.Upper[row] - activity, activity - model.Rows.Lower[row]);
            pressures[i] = problem.RowOf[row] >= 0 ? Math.Abs(program.Duals[problem.RowOf[row]]) : 0;
        }

        var pattern = new Pattern(
            on,
            program.Profit,
            room,
            [.. Enumerable.Range(0, on.Length).Where(i => pressures[i] > 1e-7).OrderByDescending(i => pressures[i])]
        );
        if (!(pattern.Profit <= Best?.Profit))
        {
            Best = pattern;
            best.Offer(program.Values);
        }

        seen[key] = (pattern, double.PositiveInfinity);
        return pattern.Profit >= floor ? pattern : null;
    }
}

namespace OcrsDsl.Solvers;

/// <summary>
/// Searches which switches are on. With the pattern held the model is a linear program, solved again from its
/// last basis in a few steps, so thousands of patterns cost less than the root of a general search.
/// </summary>
internal sealed class PatternSearch(Model model, LinearProblem problem, LinearProgram program, Incumbent best, Budget budget)
{
    private const double Slack = 1e-6;

    private readonly Switch[] switches = Switch.Of(model);
    private readonly Dictionary<string, Pattern?> seen = [];

    // A seeded Random gives the same numbers in every release of .NET.
    private readonly Random random = new(1);

    /// <summary>The best pattern so far. Other whole columns may be fractional in its values.</summary>
    public Pattern? Best { get; private set; }

    public IEnumerable<int> Columns => switches.Select(each => each.Column);

    private bool ShouldStop => best.IsProved || budget.IsSpent;

    /// <summary>Tries the natural patterns, given the values of the relaxed program, and improves the best of them.</summary>
    public void Start(double[] relaxed)
    {
        var needed = switches.Where(each => each.Distance(model.Rows, relaxed, isOn: false, withCondition: false) > Slack).ToLookup(each => each.Chain);
        Func<Pattern?>[] seeds =
        [
            () => Try(new bool[switches.Length]),
            () => Try([.. switches.Select(each => needed.Contains(each.Chain))]),
            () => Try([.. switches.Select(each => needed[each.Chain].Any(first => first.Period <= each.Period))]),
            Forward,
        ];
        var found = seeds.TakeWhile(_ => !best.IsProved && !(Best is not null && budget.IsSpent)).Select(seed => seed()).OfType<Pattern>().Distinct().ToList();
        foreach (var pattern in found.OrderByDescending(pattern => pattern.Profit))
            Descend(pattern);
    }

    /// <summary>Shakes the best pattern and descends again, until the work is spent or shaking stops paying.</summary>
    public void Shake(double work)
    {
        var (end, chains) = (budget.Spent + work, switches.Select((each, i) => (each, i)).GroupBy(pair => pair.each.Chain).Select(chain => chain.OrderBy(pair => pair.each.Period).Select(pair => pair.i).ToArray()).ToList());
        var current = Best;
        for (var idle = 0; current is not null && idle < 10 * switches.Length && budget.Spent < end && !ShouldStop; idle++)
        {
            var (on, record) = (current.On.ToArray(), Best!.Profit);
            var chain = chains[random.Next(chains.Count)];
            if (!chain.Any(i => on[i]) && random.Next(4) > 0)
                chain = chains[random.Next(chains.Count)];
            Shake(on, chain);
            if (Try(on) is not { } shaken || shaken.Profit < current.Profit - (0.02 * Math.Abs(current.Profit)))
                continue;

            // A pattern a little worse than the best is worth going on from, to cross a ridge.
            var next = Descend(shaken);
            current = next.Profit > Math.Min(current.Profit, Best.Profit - (2e-4 * Math.Abs(Best.Profit))) ? next : current;
            idle = Best.Profit > record + Slack ? 0 : idle;
        }
    }

    /// <summary>Solves at the pattern of some values, so that no constant's tolerance leaks into a plan.</summary>
    public void Adopt(double[] values)
    {
        if (Try([.. switches.Select(each => values[each.Column] > 0.5)]) is { } pattern)
            Descend(pattern);
    }

    private void Shake(bool[] on, int[] chain)
    {
        var (from, old) = (random.Next(chain.Length), Array.ConvertAll(chain, i => on[i]));
        var (move, every, length) = (random.Next(6), 1 + random.Next(Math.Max(1, chain.Length / 4)), 1 + random.Next(3));
        var shift = (2 * random.Next(2)) - 1;
        for (var k = 0; k < chain.Length; k++)
        {
            var shifted = old[Math.Clamp(k + shift, 0, chain.Length - 1)];
            on[chain[k]] = move switch
            {
                0 => k >= from && k < from + length ? !old[from] : old[k],
                1 => k >= from ? shifted : old[k],
                2 => k >= from && k <= from + length ? shifted : old[k],
                3 => k >= from ? shift > 0 && (k - from) % every == 0 : old[k],
                4 => k <= from ? shifted : old[k],
                _ => k >= from / 3 && k < chain.Length - (length * every) + 1 && (k - from) % every == 0,
            };
        }
    }

    // Only a switch whose condition holds the plan back can pay to flip: for the (s,S) policy, a position on the reorder point.
    private Pattern Descend(Pattern pattern)
    {
        for (var improved = true; improved && !ShouldStop;)
        {
            var from = pattern;
            Pattern? Flip(IEnumerable<int> some) => ShouldStop ? null : Try([.. from.On.Select((on, i) => on != some.Contains(i))]);
            var flips = from.Pressed.Select(i => new[] { i }).Prepend(from.Pressed.Length > 3 ? from.Pressed : []).Where(some => some.Length > 0);
            pattern = flips.Select(Flip).FirstOrDefault(next => next?.Profit > from.Profit + Slack) ?? from;
            improved = pattern != from;
        }

        return pattern;
    }

    // Period by period, with later switches left fractional. For given levels this is a simulation of the policy.
    private Pattern? Forward()
    {
        var on = new bool[switches.Length];
        foreach (var each in switches)
            program.SetBounds(each.Column, problem.Lower[each.Column], problem.Upper[each.Column]);
        if (program.Solve() != Outcome.Optimal)
            return null;

        foreach (var period in Enumerable.Range(0, switches.Length).GroupBy(i => switches[i].Period).OrderBy(period => period.Key))
        {
            var values = program.Values;
            bool Nearer(int i) => switches[i].Distance(model.Rows, values, true, true) < switches[i].Distance(model.Rows, values, false, true);
            foreach (var i in period)
                Hold(i, on[i] = Nearer(i));
            if (program.Solve() == Outcome.Optimal)
                continue;

            foreach (var i in period)
                program.SetBounds(switches[i].Column, problem.Lower[switches[i].Column], problem.Upper[switches[i].Column]);
            foreach (var i in period)
            {
                Hold(i, on[i] = Nearer(i));
                if (program.Solve() != Outcome.Optimal)
                    Hold(i, on[i] = !on[i]);
                if (program.Solve() != Outcome.Optimal)
                    return null;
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

    private Pattern? Try(bool[] on)
    {
        var key = new string(Array.ConvertAll(on, isOn => isOn ? '1' : '0'));
        budget.Spend(0.1 * on.Length);
        if (seen.TryGetValue(key, out var known))
            return known;
        for (var i = 0; i < on.Length; i++)
            Hold(i, on[i]);
        if (program.Solve() != Outcome.Optimal)
            return seen[key] = null;

        double Pressure(int i) => switches[i].Rows.Where(row => row.IsCondition && row.Guard.IsOn == on[i])
            .Sum(row => Math.Abs(problem.RowOf[row.Row] is >= 0 and var kept ? program.Duals[kept] : 0));
        var pattern = new Pattern(on, program.Profit, [.. Enumerable.Range(0, on.Length).Select(i => (i, Pressure: Pressure(i))).Where(each => each.Pressure > 1e-7).OrderByDescending(each => each.Pressure).Select(each => each.i)]);
        if (!(pattern.Profit <= Best?.Profit))
        {
            Best = pattern;
            best.Offer(program.Values);
        }

        return seen[key] = pattern;
    }
}

/// <summary>A setting of every switch, and what the best plan with it earns.</summary>
/// <param name="on">Which switches are on.</param>
/// <param name="profit">The profit.</param>
/// <param name="pressed">The switches whose conditions bind, hardest first.</param>
internal sealed class Pattern(bool[] on, double profit, int[] pressed)
{
    public bool[] On => on;

    public double Profit => profit;

    public int[] Pressed => pressed;
}

namespace OcrsDsl.Solvers;

/// <summary>Solves a problem with its switches held. It remembers every pattern tried, and puts forward each new best.</summary>
internal sealed class PatternProgram(SwitchedProgram program, Incumbent best, Budget budget)
{
    private readonly Dictionary<string, Verdict> tried = [];

    public Switch[] Switches => program.Switches;

    /// <summary>The best pattern so far. Other whole columns may be fractional in its values.</summary>
    public Pattern? Best { get; private set; }

    /// <summary>The values of the last solve that found any.</summary>
    public double[] Values => program.Values;

    public void Hold(int i, bool isOn) => program.Hold(Switches[i].Column, Switch.ValueOf(isOn));

    public void Hold(bool[] on)
    {
        for (var i = 0; i < on.Length; i++)
        {
            Hold(i, on[i]);
        }
    }

    /// <summary>Lets some switches go free.</summary>
    public void Release(IEnumerable<int> switches)
    {
        foreach (var i in switches)
        {
            program.Release(Switches[i].Column);
        }
    }

    /// <summary>Solves with the switches as they are now held, and says whether there is a plan.</summary>
    public bool Solve() => program.Solve(Margins.KeptClear) == Outcome.Optimal;

    /// <summary>The pattern, if it is feasible and earns at least the floor.</summary>
    public Pattern? Try(bool[] on, double floor = double.NegativeInfinity)
    {
        var key = new string(Array.ConvertAll(on, isOn => isOn ? '1' : '0'));
        budget.Spend(Work.OfLookingUpPattern(on.Length));
        if (!tried.TryGetValue(key, out var verdict) || !verdict.Settles(floor))
        {
            verdict = Judge(on, floor);
            tried[key] = verdict;
        }

        return verdict.Pattern?.Profit >= floor ? verdict.Pattern : null;
    }

    private Verdict Judge(bool[] on, double floor)
    {
        Hold(on);
        var outcome = program.Solve(Margins.KeptClear, floor);
        if (outcome != Outcome.Optimal)
        {
            return new(Pattern: null, EarnsBelow: outcome == Outcome.Infeasible ? double.NegativeInfinity : floor);
        }

        var pattern = ReadPattern(on);
        if (Best is null || pattern.Profit > Best.Profit)
        {
            Best = pattern;
            best.Consider(program.Values);
        }

        return new(pattern, EarnsBelow: double.PositiveInfinity);
    }

    private Pattern ReadPattern(bool[] on)
    {
        var room = new float[on.Length];
        var pressures = new double[on.Length];
        for (var i = 0; i < on.Length; i++)
        {
            if (Switches[i].Condition(on[i]) is { } row)
            {
                room[i] = (float)RoomIn(row);
                pressures[i] = program.PressureOn(row);
            }
        }

        var pressed = Enumerable.Range(0, on.Length).Where(i => pressures[i] > PatternTuning.LeastPressure);
        return new(on, program.Profit, room, [.. pressed.OrderByDescending(i => pressures[i])]);
    }

    private double RoomIn(SwitchedRow row) => row.Outwards * (row.Limit - row.Terms.Evaluate(program.Values));

    /// <summary>What a solve showed: the pattern in full, or only that it earns less than some floor.</summary>
    private readonly record struct Verdict(Pattern? Pattern, double EarnsBelow)
    {
        public bool Settles(double floor) => Pattern is not null || EarnsBelow <= floor;
    }
}

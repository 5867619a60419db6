namespace OcrsDsl.Solvers;

/// <summary>
/// Sets the switches period by period, each to the side that the plan is nearer, with later switches left free.
/// For given levels this is a simulation of the policy.
/// </summary>
internal sealed class ForwardPass(Columns columns, PatternProgram program)
{
    private readonly bool[] on = new bool[program.Switches.Length];

    /// <summary>Which switches are on, or null if the pass came to a dead end.</summary>
    public bool[]? Run()
    {
        var all = Enumerable.Range(0, on.Length).ToList();
        program.Release(all);
        if (!program.Solve())
        {
            return null;
        }

        var periods = all.GroupBy(i => program.Switches[i].Period).OrderBy(period => period.Key);
        foreach (var period in periods)
        {
            var values = program.Values;
            var isSet = SetTogether(period, values) || SetOneByOne(period, values);
            if (!isSet)
            {
                return null;
            }
        }

        return on;
    }

    private bool SetTogether(IEnumerable<int> switches, double[] values)
    {
        foreach (var i in switches)
        {
            SetToNearerSide(i, values);
        }

        return program.Solve();
    }

    private bool SetOneByOne(IEnumerable<int> switches, double[] values)
    {
        program.Release(switches);
        foreach (var i in switches)
        {
            SetToNearerSide(i, values);
            if (!program.Solve())
            {
                Set(i, !on[i]);
            }

            if (!program.Solve())
            {
                return false;
            }

            values = program.Values;
        }

        return true;
    }

    private void SetToNearerSide(int i, double[] values) => Set(i, program.Switches[i].IsNearerOn(columns, values));

    private void Set(int i, bool isOn)
    {
        on[i] = isOn;
        program.Hold(i, isOn);
    }
}

namespace OcrsDsl.Solvers;

/// <summary>The binary variable of one If, with the rows it turns on and off.</summary>
/// <param name="Column">The binary.</param>
/// <param name="Chain">Shared by the switches that differ only in their period: for the (s,S) policy, a port.</param>
/// <param name="Period">Its period, or 0.</param>
/// <param name="Rows">The rows of which it is the innermost guard.</param>
internal sealed record Switch(int Column, int Chain, int Period, SwitchedRow[] Rows)
{
    // A solver's binary is only nearly 0 or 1, so it is read as the nearer.
    private const double Halfway = 0.5;

    /// <summary>The switch of a nested choice comes after the one that it lies in.</summary>
    public static Switch[] AllOf(Model model)
    {
        var chains = new Dictionary<(Family Family, string Subject), int>();
        var switches = new List<Switch>();
        foreach (var rows in model.Switched.GroupBy(row => row.Guard.Column))
        {
            var label = model.Columns.Labels[rows.Key];
            var chainName = (label.Family, label.Subject);
            chains.TryAdd(chainName, chains.Count);
            switches.Add(new(rows.Key, chains[chainName], label.Period, [.. rows]));
        }

        return [.. switches];
    }

    public static bool IsOn(double value) => value > Halfway;

    public static double ValueOf(bool isOn) => isOn ? 1 : 0;

    public static bool AreMet(ReadOnlySpan<Guard> guards, double[] values)
    {
        foreach (var guard in guards)
        {
            if (IsOn(values[guard.Column]) != guard.IsOn)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The row that states the condition of one side, if it has one.</summary>
    public SwitchedRow? Condition(bool isOn)
    {
        foreach (var row in Rows)
        {
            if (row.IsCondition && row.Guard.IsOn == isOn)
            {
                return row;
            }
        }

        return null;
    }

    /// <summary>How far values break what follows from the switch being off, whatever its condition says.</summary>
    public double BreachIfOff(Columns columns, double[] values) => Breach(columns, values, isOn: false, withCondition: false);

    /// <summary>How far values are from the rows of one side.</summary>
    public double Breach(Columns columns, double[] values, bool isOn) => Breach(columns, values, isOn, withCondition: true);

    /// <summary>Whether values are nearer to the rows of the switch being on than to those of its being off.</summary>
    public bool IsNearerOn(Columns columns, double[] values) => Breach(columns, values, isOn: true) < Breach(columns, values, isOn: false);

    private double Breach(Columns columns, double[] values, bool isOn, bool withCondition)
    {
        var total = 0.0;
        foreach (var row in Rows)
        {
            var outerGuards = row.Guards.AsSpan(..^1);
            if (row.Guard.IsOn == isOn && (withCondition || !row.IsCondition) && AreMet(outerGuards, values))
            {
                total += PlanCheck.BreachOf(row, columns, values);
            }
        }

        return total;
    }
}

using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: the values that a scenario gives one parameter of a rule.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Parameters
{
    private readonly ModelBuilder model;
    private readonly Family family;
    private readonly double fallback;
    private readonly int subject;
    private readonly int period;
    private readonly IReadOnlyList<double>? everywhere;
    private readonly Dictionary<int, IReadOnlyList<double>> entries = [];
    private long lastRowWithValue = -1;

    internal Parameters(ModelBuilder model, Family family, IEnumerable<RuleValue> values, double fallback)
    {
        (this.model, this.family, this.fallback) = (model, family, fallback);
        var sets = family.Declaration.Sets;
        (subject, period) = (Array.FindIndex(sets, set => set != IndexSet.Periods), Array.IndexOf(sets, IndexSet.Periods));
        foreach (var value in values)
        {
            if (value.Key is [var origin, var destination])
            {
                entries[model.Network.Lane(origin, destination).Index] = value.Numbers;
            }
            else if (value.Key is [var name])
            {
                entries[sets[subject] == IndexSet.Groups ? model.Network.Group(name).Index : model.Network.Port(name).Index] =
                    value.Numbers;
            }
            else
            {
                everywhere = value.Numbers;
            }
        }
    }

    internal string Name => family.Name;

    internal bool HasValueInThisRow => lastRowWithValue == model.RowStamp;

    /// <summary>The value at these indices. Where there is none it is NaN, and a row that holds it is left out.</summary>
    public double this[params ReadOnlySpan<Subscript> at]
    {
        get
        {
            _ = family.KeyOf(at);
            var numbers = subject >= 0 && entries.TryGetValue(at[subject].Position, out var own) ? own : everywhere;
            if (numbers is null)
            {
                return double.IsNaN(fallback) ? model.NoValue(this) : fallback;
            }

            lastRowWithValue = model.RowStamp;
            return numbers[numbers.Count == 1 ? 0 : at[period].Position];
        }
    }
}

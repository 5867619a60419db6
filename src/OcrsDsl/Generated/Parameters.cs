using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: the values that a scenario gives one parameter of a rule.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Parameters
{
    private readonly ModelBuilder model;
    private readonly Family family;
    private readonly double fallback;

    // Which of the indices is the port, lane or group, and which the period; -1 where there is none.
    private readonly int subjectIndex;
    private readonly int periodIndex;

    // Each list holds one number for all periods, or one for each.
    private readonly IReadOnlyList<double>? forEverySubject;
    private readonly Dictionary<int, IReadOnlyList<double>> bySubject = [];
    private long lastRowWithValue = -1;

    internal Parameters(ModelBuilder model, Family family, IEnumerable<RuleValue> values, double fallback)
    {
        this.model = model;
        this.family = family;
        this.fallback = fallback;
        subjectIndex = Array.FindIndex(family.Declaration.Sets, set => set != IndexSet.Periods);
        periodIndex = Array.IndexOf(family.Declaration.Sets, IndexSet.Periods);
        foreach (var value in values)
        {
            if (SubjectOf(value) is { } subject)
            {
                bySubject[subject] = value.Numbers;
            }
            else
            {
                forEverySubject = value.Numbers;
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
            // This throws for a period outside the horizon.
            _ = family.KeyOf(at);

            var numbers = NumbersFor(at);
            if (numbers is null)
            {
                return double.IsNaN(fallback) ? model.NoValue(this) : fallback;
            }

            lastRowWithValue = model.RowStamp;
            return numbers.Count == 1 ? numbers[0] : numbers[at[periodIndex].Position];
        }
    }

    /// <summary>The position of the port, lane or group that a value is for, or null if it is for all.</summary>
    private int? SubjectOf(RuleValue value) =>
        value.Key switch
        {
            [var origin, var destination] => model.Network.Lane(origin, destination).Index,
            [var name] when family.Declaration.Sets[subjectIndex] == IndexSet.Groups => model.Network.Group(name).Index,
            [var code] => model.Network.Port(code).Index,
            _ => null,
        };

    private IReadOnlyList<double>? NumbersFor(ReadOnlySpan<Subscript> at)
    {
        if (subjectIndex >= 0 && bySubject.TryGetValue(at[subjectIndex].Position, out var own))
        {
            return own;
        }

        return forEverySubject;
    }
}

using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: the dense storage of one declared variable.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Variables
{
    // What stands in place of a column where there is no decision.
    private const int Absent = -1;
    private const int Given = -2;

    private readonly ModelBuilder model;
    private readonly Family family;
    private readonly int[] columns;

    // Null unless all container types share the variable.
    private readonly SharedVariables? shared;
    private Variable.Number[]? givenValues;

    internal Variables(ModelBuilder model, Family family, SharedVariables? shared)
    {
        this.model = model;
        this.family = shared?.Join(family) ?? family;
        this.shared = shared;
        columns = new int[family.Count];
        Array.Fill(columns, Absent);
    }

    internal Declaration Declaration => family.Declaration;

    /// <summary>The variable at these indices.</summary>
    public Variable this[params ReadOnlySpan<Subscript> at]
    {
        get
        {
            var key = family.KeyOf(at);
            return columns[key] switch
            {
                Absent => new Variable.Number(model.Reads.NoteGap()),
                Given => givenValues![key],
                var column => new Variable.Decision(column),
            };
        }
    }

    /// <summary>An expression in a variable's place.</summary>
    public static Variable StandIn(Linear value) => value as Variable ?? new Variable.StandIn(value);

    /// <summary>Adds the variable at these indices, or the value that is given for it.</summary>
    public void Add(
        ReadOnlySpan<Subscript> at,
        double? given = null,
        double atLeast = 0,
        double atMost = double.PositiveInfinity,
        double neverAbove = double.PositiveInfinity,
        bool whole = false
    )
    {
        var key = family.KeyOf(at);
        var label = new Label(family, key);
        var settings = new VariableSettings(
            Given: given is { } number && !IsMissing(number) ? number : null,
            Lower: IsMissing(atLeast) ? 0 : atLeast,
            Upper: IsMissing(atMost) ? double.PositiveInfinity : atMost,
            NeverAbove: IsMissing(neverAbove) ? double.PositiveInfinity : neverAbove,
            whole
        );
        shared?.Note(label, settings);
        if (settings.Given is { } value)
        {
            givenValues ??= new Variable.Number[columns.Length];
            givenValues[key] = new Variable.Number(value);
            columns[key] = Given;
            return;
        }

        columns[key] = shared?.ColumnOf(label, settings) ?? settings.AddTo(model.Columns, label);
    }

    /// <summary>Each variable that exists, with its value.</summary>
    internal IEnumerable<(Label Label, double Value)> ValuesIn(double[] values)
    {
        for (var key = 0; key < columns.Length; key++)
        {
            if (columns[key] != Absent)
            {
                var value = columns[key] == Given ? givenValues![key].Value : values[columns[key]];
                yield return (new Label(family, key), value);
            }
        }
    }

    /// <summary>Takes the NeverAbove of the same variables in another model, where that is higher.</summary>
    internal void RaiseNeverAboveTo(Variables other)
    {
        var limits = model.Columns.NeverAbove;
        foreach (var (own, theirs) in columns.Zip(other.columns))
        {
            if (own >= 0 && theirs >= 0)
            {
                limits[own] = Math.Max(limits[own], other.model.Columns.NeverAbove[theirs]);
            }
        }
    }

    // A bound or value read from a parameter that the scenario leaves out is not there.
    private static bool IsMissing(double number) => double.IsNaN(number);
}

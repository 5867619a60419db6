using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: the dense storage of one declared variable.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Variables
{
    private const int Absent = -1;
    private const int Given = -2;

    private readonly ModelBuilder model;
    private readonly Family family;
    private readonly int[] columns;
    private Variable.Number[]? given;

    internal Variables(ModelBuilder model, Family family)
    {
        (this.model, this.family) = (model, family);
        Array.Fill(columns = new int[family.Count], Absent);
    }

    /// <summary>The variable at these indices.</summary>
    public Variable this[params ReadOnlySpan<Subscript> at]
    {
        get
        {
            var key = family.KeyOf(at);
            return columns[key] switch
            {
                Absent => new Variable.Number(model.NoValue()),
                Given => given![key],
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

        // A bound or value read from a parameter that the scenario leaves out is not there.
        if (given is { } value && !double.IsNaN(value))
        {
            (columns[key], (this.given ??= new Variable.Number[columns.Length])[key]) = (Given, new(value));
        }
        else
        {
            columns[key] = model.Model.Columns.Add(
                new(family, key),
                double.IsNaN(atLeast) ? 0 : atLeast,
                double.IsNaN(atMost) ? double.PositiveInfinity : atMost,
                whole,
                double.IsNaN(neverAbove) ? double.PositiveInfinity : neverAbove
            );
        }
    }
}

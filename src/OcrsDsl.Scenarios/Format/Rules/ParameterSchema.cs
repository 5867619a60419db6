namespace OcrsDsl.Scenarios;

/// <summary>What the reader needs to know of one parameter of a rule.</summary>
/// <param name="Name">Its key.</param>
/// <param name="Summary">What it is, for the JSON Schema and for messages.</param>
internal sealed record ParameterSchema(string Name, string Summary)
{
    public ValueKind Kind { get; init; }

    public bool IsList { get; init; }

    /// <summary>The words that a choice may be, in snake_case.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    public Axis Axis { get; init; }

    /// <summary>Only a single number varies by period or by season.</summary>
    public Timing Timing { get; init; }

    /// <summary>The set of this rule under each of whose members the key stands, or null if it stands under the rule.</summary>
    public string? Set { get; init; }

    public double AtLeast { get; init; }

    public double AtMost { get; init; } = Limits.Magnitude;

    public bool Whole { get; init; }

    public bool Required { get; init; }

    /// <summary>The most that a list of numbers may add up to.</summary>
    public double? MostInAll { get; init; }

    /// <summary>Whether one value holds for all types of container together, stated outside <c>types</c>.</summary>
    public bool IsShared { get; init; }

    /// <summary>Whether it is a quantity in containers, which must be given by type if there are several.</summary>
    public bool CountsContainers { get; init; }

    /// <summary>Whether it is a lane's price, which may be negative only where there is a going price.</summary>
    public bool IsPrice { get; init; }

    /// <summary>The parameters that must have a value wherever this one has.</summary>
    public IReadOnlyList<string> Needs { get; init; } = [];

    /// <summary>Whether each entry is one number, or one for each period or season.</summary>
    public bool IsSingleNumber => Kind == ValueKind.Number && !IsList;

    public Key Key => new(Name, Shape, Summary, Required);

    public NumberShape Number =>
        new(Least, Math.Min(AtMost, Limits.Magnitude), Whole) { IsTime = ValueHeadings.MeasureOf(Name) == TableMeasure.Time };

    // Where a price may be negative depends on the lane, so its range leaves that open.
    private double Least => IsPrice && AtLeast == 0 ? -Limits.Magnitude : Math.Max(AtLeast, -Limits.Magnitude);

    private Shape Shape =>
        IsSingleNumber ? new TableShape(Axis, Number, Timing) { IsShared = IsShared } : new ItemTableShape(Axis, Item, IsList);

    private Shape Item =>
        Kind switch
        {
            ValueKind.Flag => new FlagShape(),
            ValueKind.Choice => new ChoiceShape([.. Choices]),
            ValueKind.Port => ScenarioFormat.Text,
            ValueKind.Lane => new EitherShape(ScenarioFormat.Lane, ScenarioFormat.Text),
            _ => Number,
        };
}

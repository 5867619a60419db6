namespace OcrsDsl;

/// <summary>
/// A run of periods with one price for each lane. As a method's parameter, it means "for every season". A scenario that names no
/// seasons has one, with no name.
/// </summary>
public sealed class Season
{
    internal Season(int index, string name, IReadOnlyList<Period> periods)
    {
        Index = index;
        Name = name;
        Periods = periods;
    }

    /// <summary>The key that the scenario uses, or empty.</summary>
    public string Name { get; }

    /// <summary>Its periods.</summary>
    [Quantity(@"\mathrm{Periods}")]
    public IReadOnlyList<Period> Periods { get; }

    internal int Index { get; }

    internal bool IsNamed => Name != "";

    /// <summary>The season's name.</summary>
    public override string ToString() => Name;
}

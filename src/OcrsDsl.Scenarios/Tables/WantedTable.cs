namespace OcrsDsl.Scenarios;

/// <summary>What a scenario wants from a table file.</summary>
/// <param name="Source">The file and its options.</param>
/// <param name="Shape">What the table has entries for, and what numbers they hold.</param>
/// <param name="KeyPath">The scenario's key for the table, such as <c>demand.mean</c>.</param>
/// <param name="Names">The ports or groups that its rows may name.</param>
/// <param name="Periods">The length of the horizon; for arrivals, the latest period that they may come in.</param>
internal sealed record WantedTable(TableSource Source, TableShape Shape, string KeyPath, NameIndex Names, int Periods)
{
    public TableContext Context { get; init; } = TableContext.None;

    public TypeScope Scope { get; init; }

    public TableMeasure Measure { get; init; } = ValueHeadings.MeasureOf(KeyPath);

    public bool IsArrivals => Shape.IsArrivals;

    /// <summary>Whether a pair of ports is known not to be a lane.</summary>
    public Func<TableKey, bool> IsNoLane { get; init; } = _ => false;

    public bool HasLanes => Shape.Axis == Axis.Lane;

    /// <summary>How many names it takes to say what an entry is for.</summary>
    public int KeyCount => HasLanes ? 2 : 1;

    public bool VariesByPeriod => Shape.Timing is Timing.ByPeriod or Timing.History;

    public bool IsHistory => Shape.Timing == Timing.History;

    public bool IsBySeason => Shape.Timing == Timing.BySeason && Context.Seasons.Count > 0;

    public bool MayBeSplit => Context.Types.Count > 0 && Scope != TypeScope.Shared;

    public bool IsInHorizon(int? period) => period >= 1 && period <= Periods;

    public bool IsName(string text) => Names.Find(text) is not null;

    /// <summary>Whether a row looks like data in any layout: a name, more cells than a key takes, and any number it needs.</summary>
    public bool IsData(Row row) => row.FilledCount > KeyCount && row.FilledTexts.Any(IsName) && (Source.CountsRows || row.HasNumber);
}

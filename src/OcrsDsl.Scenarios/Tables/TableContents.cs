namespace OcrsDsl.Scenarios;

/// <summary>All that was read from a table file, for every type of container.</summary>
internal sealed class TableContents(WantedTable wanted)
{
    private readonly Dictionary<int, Table> byType = [];

    public RowTally Tally { get; } = new(wanted.Source.Path, wanted.KeyPath);

    /// <summary>Whether the file gives each type its own values. If not, every type gets the same.</summary>
    public bool IsSplitByType { get; set; }

    /// <summary>The types that get another type's column, each with the column that sounds like its own.</summary>
    public IReadOnlyList<TypeColumn> MisreadTypes { get; set; } = [];

    public FaultList Faults { get; } = new();

    /// <summary>Whether the file has a column of periods or seasons, or a column for each.</summary>
    public bool HasPeriods { get; set; }

    public bool HasStatedUnit => wanted.Source.Unit is not null;

    /// <summary>Whether the file is a history with a column of prices paid.</summary>
    public bool HasPrices { get; set; }

    /// <summary>The calendar's period of each entry's first number: 0 or less for a dated history, and otherwise 1.</summary>
    public int FirstPeriod { get; set; } = 1;

    /// <summary>How many periods a history has, or null for any other table.</summary>
    public int? PastPeriods { get; set; }

    /// <summary>The off-diagonal cells of a matrix that were blank.</summary>
    public List<(TableKey Key, Place Place)> Blanks { get; } = [];

    /// <summary>Whether the table is a sheet, in whose matrix an error such as #N/A counts as a blank.</summary>
    public bool IsWorkbook => Tally.Sheet is not null;

    /// <summary>A table of the caller's own, for the type at a position in the context's list.</summary>
    public Table For(int type = 0)
    {
        var table = new Table(wanted.Source.NamedAt) { IsDamaged = Faults.Errors > 0, Contents = this };
        foreach (var pair in Of(IsSplitByType ? type : 0).Entries)
        {
            table.Entries.Add(pair.Key, pair.Value);
        }

        return table;
    }

    /// <summary>The table that is filled for a type.</summary>
    public Table Of(int type)
    {
        if (!byType.TryGetValue(type, out var table))
        {
            table = new Table(wanted.Source.NamedAt);
            byType.Add(type, table);
        }

        return table;
    }
}

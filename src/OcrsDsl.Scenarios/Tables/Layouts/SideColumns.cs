namespace OcrsDsl.Scenarios;

/// <summary>The columns that say more of a row than its key, period and value.</summary>
internal sealed record SideColumns
{
    public static readonly SideColumns None = new();

    /// <summary>The column of types of container.</summary>
    public int? Type { get; init; }

    /// <summary>The column of prices paid, in a history.</summary>
    public int? Price { get; init; }

    /// <summary>The column that repeats are weighted by.</summary>
    public int? Weight { get; init; }

    public int? Currency { get; init; }

    /// <summary>The column that each entry of <c>where</c> looks at.</summary>
    public int[] Conditions { get; init; } = [];

    public static SideColumns Find(HeaderCandidate candidate, WantedTable wanted)
    {
        var header = candidate.Header;
        var source = wanted.Source;
        var price = header.ColumnNamedBy("price", source);
        if (price is not null && !wanted.IsHistory)
        {
            throw ColumnFaults.OnlyHistoryHasPrices(wanted);
        }

        return new SideColumns
        {
            Type = header.ColumnNamedBy("type", source) ?? TypeColumn(candidate, wanted),
            Price = price,
            Weight = header.ColumnNamedBy("weight", source),
            Currency = CurrencyColumn(candidate),
            Conditions = ConditionColumns(header, source),
        };
    }

    public static int[] ConditionColumns(Row header, TableSource source) =>
        [.. source.Where.Select(condition => header.RequireColumn(condition.Heading, source))];

    // Beside Size/Type, 'Equipment' is the container's number and 'Type' may be that of the lease, so the cells decide.
    private static int? TypeColumn(HeaderCandidate candidate, WantedTable wanted)
    {
        var types = wanted.Context.AllTypes();
        var headed = candidate.Header.Filled.Where(column => Headings.Type.Matches(candidate.Heading(column))).ToList();
        var withTypes = headed.FindAll(column => candidate.Below.Exists(row => types.Find(row[column].Text) is not null));
        if (withTypes.Count > 1 && wanted.MayBeSplit)
        {
            throw ColumnFaults.SeveralTypeColumns(candidate.Header, withTypes, wanted.Source);
        }

        var withWords = headed.Where(column => candidate.Below.Exists(row => wanted.IsData(row) && MayBeType(row[column])));
        var likeliest = withWords.OrderByDescending(column => Headings.Type.Prefers(candidate.Heading(column)));
        return withTypes.Concat(likeliest).Cast<int?>().FirstOrDefault();
    }

    private static bool MayBeType(Cell cell) => !cell.IsBlank && !cell.IsNumber && !TotalWords.AreIn(cell.Text);

    private static int? CurrencyColumn(HeaderCandidate candidate)
    {
        var headed = candidate.Header.Filled.Where(column => Headings.Currency.Matches(candidate.Heading(column)));
        return headed.Where(column => !candidate.HoldsNumbers(column)).Cast<int?>().FirstOrDefault();
    }
}

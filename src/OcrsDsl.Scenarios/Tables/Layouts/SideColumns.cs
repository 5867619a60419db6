namespace OcrsDsl.Scenarios;

/// <summary>The columns that say more of a row than its key, period and value.</summary>
internal sealed record SideColumns
{
    public static readonly SideColumns None = new();

    /// <summary>The column of types of container.</summary>
    public int? Type { get; init; }

    /// <summary>The column of lengths, where a type is given in two, as 40 and HC.</summary>
    public int? Size { get; init; }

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

        var type = header.ColumnNamedBy("type", source) ?? TypeColumn(candidate, wanted);
        return new SideColumns
        {
            Type = type,
            Size = type is null ? null : SizeColumn(candidate, type.Value, wanted),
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
        var unheaded = wanted.MayBeSplit && withTypes.Count == 0 ? ColumnsOfTypes(candidate, wanted) : [];
        return withTypes.Concat(unheaded.Count == 1 ? unheaded : []).Concat(likeliest).Cast<int?>().FirstOrDefault();
    }

    // Under any heading. Types may be named by their lengths, but a number is no evidence of one.
    private static List<int> ColumnsOfTypes(HeaderCandidate candidate, WantedTable wanted)
    {
        var types = wanted.Context.AllTypes();
        var data = candidate.Below.FindAll(wanted.IsData);
        bool IsType(Cell cell) => !cell.IsNumber && types.Find(cell.Text) is not null && !wanted.IsName(cell.Text);
        return [.. candidate.Header.Filled.Where(column => data.Count(row => IsType(row[column])) * 2 > data.Count)];
    }

    private static int? SizeColumn(HeaderCandidate candidate, int type, WantedTable wanted)
    {
        var types = wanted.Context.AllTypes();
        bool Completes(Row row, int column) =>
            types.Find(row[type].Text) is null && types.Find(row[column].Text + row[type].Text) is not null;
        var headed = candidate.Header.Filled.Where(column => Headings.Words(candidate.Heading(column)).Exists(Headings.Size.Matches));
        return headed.Where(column => candidate.Below.Exists(row => Completes(row, column))).Cast<int?>().FirstOrDefault();
    }

    private static bool MayBeType(Cell cell) => !cell.IsBlank && !cell.IsNumber && !TotalWords.AreIn(cell.Text);

    private static int? CurrencyColumn(HeaderCandidate candidate)
    {
        var headed = candidate.Header.Filled.Where(column => Headings.Currency.Matches(candidate.Heading(column)));
        return headed.Where(column => !candidate.HoldsNumbers(column)).Cast<int?>().FirstOrDefault();
    }
}

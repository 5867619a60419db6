namespace OcrsDsl.Scenarios;

/// <summary>Finds the type of container that a row or a column is for, and notices types that are mixed in one table.</summary>
internal sealed class RowTypes(Layout layout, WantedTable wanted, FaultList faults)
{
    // More than a message lists.
    private const int MostRemembered = 100;

    private readonly NameIndex types = wanted.Context.AllTypes();
    private readonly HashSet<string> met = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool isChosenByWhere = layout
        .Side.Conditions.Where((_, i) => !wanted.Source.Where[i].Excludes)
        .Any(column => column == layout.Side.Type);

    /// <summary>Whether each type gets its own values.</summary>
    public bool Split => layout.Across == Across.Types || (wanted.MayBeSplit && layout.Side.Type is not null && !IsAllOfOneType);

    private bool IsAllOfOneType => wanted.Scope == TypeScope.OneType && isChosenByWhere && layout.Side.Size is null;

    /// <summary>The position of a row's type, which is 0 in a table that is not split; null after a fault.</summary>
    public int? Of(Row row)
    {
        if (layout.Side.Type is not { } column)
        {
            return 0;
        }

        var cell = CellOf(row, column);
        if (!Split)
        {
            Remember(cell.Text);
            return 0;
        }

        var type = types.Find(cell.Text);
        if (type is null && cell.IsBroken)
        {
            faults.BrokenCell(FaultKind.UnknownName, row.PlaceOf(column), "A type", cell);
        }
        else if (type is null && Remember(cell.Text))
        {
            faults.UnknownType(row.PlaceOf(column), cell.Text, layout.Header![column].Text, types.Codes, wanted.Source);
        }

        return type;
    }

    public bool IsUnknown(Row row) =>
        Split
        && layout.Side.Type is { } column
        && CellOf(row, column) is { IsBlank: false } cell
        && types.Find(cell.Text) is null
        && !cell.IsBroken;

    /// <summary>The type that heads a column of a table that is wide by type.</summary>
    public int? Heading(int column) => types.Find(layout.Header![column].Text);

    public void WarnIfMixed()
    {
        var mixed = met.Where(type => type.Length > 0).ToList();
        var isMeant = isChosenByWhere || wanted.Scope == TypeScope.Shared;
        if (!Split && !isMeant && mixed.Count > 1 && wanted.Measure == TableMeasure.Containers)
        {
            faults.TypesAddedUp(layout.Header!, layout.Side.Type!.Value, mixed, wanted);
        }
    }

    private Cell CellOf(Row row, int column) =>
        layout.Side.Size is { } size && !row[column].IsBroken ? row[column] with { Text = row[size].Text + row[column].Text } : row[column];

    private bool Remember(string text) => met.Count < MostRemembered && met.Add(text);
}

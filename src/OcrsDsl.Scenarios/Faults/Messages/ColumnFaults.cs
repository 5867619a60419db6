namespace OcrsDsl.Scenarios;

/// <summary>Faults in telling which of a header's columns holds what. Columns are counted from 0.</summary>
internal static class ColumnFaults
{
    public static TableException NoSuchColumn(Scalar named, Row header, TableSource source)
    {
        var suggestion = Wording.Suggest(named.Text, [.. header.FilledTexts]);
        return new(FaultKind.TableLayout, named.Place, $"'{source.Path}' has no column {named.Description}. {suggestion}");
    }

    public static TableException ColumnsMeanTheSame(Row header, IReadOnlyList<int> columns) =>
        new(
            FaultKind.TableLayout,
            header.PlaceOf(columns[1]),
            $"The columns {Quoted(header, columns)} mean the same. Rename or remove all but one."
        );

    public static TableException NoValueColumn(Row header, WantedTable wanted) =>
        new(FaultKind.TableLayout, header.PlaceOf(0), $"There is no column for the values of '{wanted.KeyPath}'.");

    public static TableException SeveralValueColumns(Row header, IReadOnlyList<int> columns, int likeliest, WantedTable wanted)
    {
        var example = wanted.Source.Example("value: " + header[likeliest].Text);
        return new(
            FaultKind.TableLayout,
            header.PlaceOf(columns[0]),
            $"Any of {Quoted(header, columns)} could hold '{wanted.KeyPath}'. Name the column: {example}."
        );
    }

    public static void EmptyColumnPassedOver(this FaultList faults, Row header, int value, int empty, WantedTable wanted) =>
        faults.Add(
            FaultKind.Assumed,
            header.PlaceOf(value),
            $"'{wanted.KeyPath}' was read from {Quoted(header, value)}, as {Quoted(header, empty)} has no values. "
                + ConfirmValue(header, value, wanted)
        );

    public static void ValueColumnSoundsWrong(this FaultList faults, Row header, int value, WantedTable wanted) =>
        faults.Add(
            FaultKind.Assumed,
            header.PlaceOf(value),
            $"'{wanted.KeyPath}' was read from the column {Quoted(header, value)}, which sounds like something else. "
                + ConfirmValue(header, value, wanted)
        );

    public static void PeriodsOfConstantLeftOut(this FaultList faults, Row header, int period, int value, WantedTable wanted) =>
        faults.Add(
            FaultKind.Assumed,
            header.PlaceOf(period),
            $"'{wanted.KeyPath}' does not vary by period, so {Quoted(header, period)} was left out. " + ConfirmValue(header, value, wanted)
        );

    public static void ColumnMayBePeriod(this FaultList faults, Row header, int column, TableSource source)
    {
        var example = source.Example("period: " + header[column].Text);
        faults.Add(
            FaultKind.Assumed,
            header.PlaceOf(column),
            $"Each value was taken to hold in every period. If {Quoted(header, column)} is the period, write {example}."
        );
    }

    public static void HeadingIsNotPeriod(this FaultList faults, Row header, int column) =>
        faults.Add(
            FaultKind.Assumed,
            header.PlaceOf(column),
            $"The column {Quoted(header, column)} was left out, as its heading is not a period."
        );

    public static void PortNumbersUnread(this FaultList faults, Row header, IReadOnlyList<int> columns, IEnumerable<string> missingKeys)
    {
        var missing = string.Join(" or ", missingKeys.Select(Wording.Quote));
        faults.Add(
            FaultKind.Assumed,
            header.PlaceOf(columns[0]),
            $"The numbers under {Quoted(header, columns)} were not read. If they hold {missing}, use that heading."
        );
    }

    private static string Quoted(Row header, int column) => Wording.Quote(header[column].Text);

    private static string Quoted(Row header, IEnumerable<int> columns) => Wording.List(columns.Select(column => Quoted(header, column)));

    private static string ConfirmValue(Row header, int value, WantedTable wanted)
    {
        var example = wanted.Source.Example("value: " + header[value].Text);
        return $"Confirm it with {example}.";
    }
}

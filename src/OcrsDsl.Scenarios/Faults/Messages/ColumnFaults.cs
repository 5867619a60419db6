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
        new(FaultKind.TableLayout, header.PlaceOf(0), $"There is no column for the values of '{wanted.KeyPath}'.{OrCount(wanted)}");

    public static TableException SeveralValueColumns(Row header, IReadOnlyList<int> columns, int likeliest, WantedTable wanted)
    {
        var example = wanted.Source.Example("value: " + header[likeliest].Text);
        return new(
            FaultKind.TableLayout,
            header.PlaceOf(columns[0]),
            $"Any of {Quoted(header, columns)} could hold '{wanted.KeyPath}'. Name the column: {example}.{OrCount(wanted)}"
        );
    }

    public static TableException RowsAreContainers(Row header, int numbers, WantedTable wanted) =>
        new(
            FaultKind.TableLayout,
            header.PlaceOf(numbers),
            $"No column is clearly that of '{wanted.KeyPath}'. {EntryFaults.RowsAreContainers(header[numbers].Text, wanted.Source)}"
        );

    public static TableException ColumnForEachType(
        Row header,
        IReadOnlyList<int> columns,
        IEnumerable<TypeColumn> ofTypes,
        WantedTable wanted
    )
    {
        var examples = ofTypes.Select(column => $"{wanted.Source.Example("value: " + column.Heading)} for {column.Type}");
        return new(
            FaultKind.TableLayout,
            header.PlaceOf(columns[0]),
            $"Any of {Quoted(header, columns)} could hold '{wanted.KeyPath}', and the types seem to have a column each. "
                + $"State '{wanted.KeyPath}' in each type: {Wording.List(examples)}."
        );
    }

    public static void ColumnOfOtherTypeRead(this FaultList faults, TableSource source, string path, TypeColumn own) =>
        faults.Add(
            FaultKind.Assumed,
            source.PlaceOf("value"),
            $"'{path}' was read from a column that sounds like another type's, and not from {Wording.Quote(own.Heading)}. "
                + $"State '{path}' in the type {own.Type} with its column, as in {source.Example("value: " + own.Heading)}."
        );

    public static TableException CannotBeCounted(WantedTable wanted) =>
        new(FaultKind.TableLayout, wanted.Source.PlaceOf("count"), $"'{wanted.KeyPath}' is no count of containers. Remove 'count'.");

    public static void CountBesideValue(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.TableLayout,
            place,
            "'count: rows' takes each row as one container, so no 'value' is read. Remove one of them."
        );

    public static void WeightBesideOtherRepeats(this FaultList faults, Place place) =>
        faults.Add(FaultKind.TableLayout, place, "'weight' gives the weighted mean of repeats. Remove it, or remove 'repeats'.");

    public static TableException WholeNumbersHaveNoMean(WantedTable wanted) =>
        new(
            FaultKind.TableLayout,
            wanted.Source.PlaceOf("repeats"),
            $"'{wanted.KeyPath}' is a whole number, which a mean need not be. Write 'repeats: max' or 'repeats: min'."
        );

    public static TableException OnlyHistoryHasPrices(WantedTable wanted) =>
        new(
            FaultKind.TableLayout,
            wanted.Source.PlaceOf("price"),
            $"'price' belongs to a history, and not to '{wanted.KeyPath}'. Remove it."
        );

    public static TableException OnlyTimeHasUnit(WantedTable wanted) =>
        new(FaultKind.TableLayout, wanted.Source.PlaceOf("unit"), $"'{wanted.KeyPath}' is no time. Remove 'unit'.");

    public static void OptionIsNotForPorts(this FaultList faults, Place place, string option) =>
        faults.Add(FaultKind.Assumed, place, $"'{option}' does not apply to 'ports', and was ignored. Remove it.");

    public static TableException SeveralTypeColumns(Row header, IReadOnlyList<int> columns, TableSource source) =>
        new(
            FaultKind.TableLayout,
            header.PlaceOf(columns[0]),
            $"Any of {Quoted(header, columns)} could hold the type. Name the column: {source.Example("type: " + header[columns[0]].Text)}."
        );

    public static void TypesAddedUp(this FaultList faults, Row header, int column, IReadOnlyList<string> types, WantedTable wanted) =>
        faults.Add(
            FaultKind.Assumed,
            header.PlaceOf(column),
            $"'{wanted.KeyPath}' adds up {Wording.List(types.Select(Wording.Quote))} under {Quoted(header, column)} "
                + "as one kind of container. "
                + $"Declare them under 'types', or list those to keep: {wanted.Source.ExampleOfWhere(header[column].Text, types[0])}."
        );

    public static void RowsOfAllPeriodsCounted(this FaultList faults, Row header, int column, WantedTable wanted) =>
        faults.Add(
            FaultKind.Assumed,
            header.PlaceOf(column),
            $"'{wanted.KeyPath}' counts all rows as one period's, whatever is under {Quoted(header, column)}. "
                + "If they are past bookings, name the file under 'history'."
        );

    public static void DaysReadAsPeriods(this FaultList faults, Row header, int column) =>
        faults.Add(
            FaultKind.Assumed,
            header.PlaceOf(column),
            $"The numbers under {Quoted(header, column)} were read as periods. "
                + $"Say how many days a period has with a calendar such as {PeriodFaults.CalendarExample}."
        );

    public static void WordedColumnPassedOver(this FaultList faults, Row header, int value, int worded, WantedTable wanted) =>
        faults.Add(
            FaultKind.Assumed,
            header.PlaceOf(value),
            $"'{wanted.KeyPath}' was read from {Quoted(header, value)}, "
                + $"as the numbers under {Quoted(header, worded)} have words with them. "
                + ConfirmValue(header, value, wanted)
        );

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

    public static void HeadingIsNotOfKind(this FaultList faults, Row header, int column, string noun) =>
        faults.Add(
            FaultKind.Assumed,
            header.PlaceOf(column),
            $"The column {Quoted(header, column)} was left out, as its heading is not a {noun}."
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

    private static string OrCount(WantedTable wanted) =>
        wanted.Measure == TableMeasure.Containers ? " If each row is one container, write 'count: rows'." : "";

    private static string ConfirmValue(Row header, int value, WantedTable wanted)
    {
        var example = wanted.Source.Example("value: " + header[value].Text);
        return $"Confirm it with {example}.";
    }
}

namespace OcrsDsl.Scenarios;

/// <summary>Faults in finding a table's header, and which way a matrix runs.</summary>
internal static class LayoutFaults
{
    public static TableException EmptyTable(TableSource source) =>
        new(FaultKind.TableLayout, Place.StartOf(source.Path), "The table is empty.");

    public static TableException NoLaneHeader(Place place, WantedTable wanted)
    {
        var example = wanted.Source.Example("origin: HEADING, destination: HEADING");
        return new(
            FaultKind.TableLayout,
            place,
            $"Cannot find the header of '{wanted.KeyPath}'. It needs the headings 'origin' and 'destination', "
                + $"or a matrix with ports down the side and across the top. Name other headings so: {example}."
        );
    }

    public static TableException NoPortOrGroupHeader(Place place, WantedTable wanted)
    {
        var heading = wanted.Shape.Axis == Axis.Port ? "port" : "group";
        var example = wanted.Source.Example("port: HEADING");
        return new(
            FaultKind.TableLayout,
            place,
            $"Cannot find the header of '{wanted.KeyPath}'. It needs the heading '{heading}'. Name another heading so: {example}."
        );
    }

    public static TableException NoPortListHeader(Place place, TableSource source)
    {
        var example = source.Example("port: HEADING");
        return new(
            FaultKind.TableLayout,
            place,
            $"Cannot find the header of 'ports'. It needs the heading 'port' or 'code'. Name another heading so: {example}."
        );
    }

    public static void ReadWithoutHeadings(this FaultList faults, Place place, bool hasLanes, bool hasPeriods)
    {
        var keys = hasLanes ? "origin, destination" : "name";
        var columns = hasPeriods ? $"{keys}, period, value" : $"{keys}, value";
        faults.Add(FaultKind.Assumed, place, $"The table has no headings, so it was read as {columns}. Add a row of headings to confirm.");
    }

    public static TableException CornerSaysDestinations(Place place, string corner, TableSource source) =>
        new(
            FaultKind.TableLayout,
            place,
            $"The corner says {Wording.Quote(corner)}, so destinations may run down the side. {SayWhichWay(source)}"
        );

    public static TableException LabelSaysDestinations(Place place, TableSource source) =>
        new(FaultKind.TableLayout, place, $"This label says that destinations may run down the side. {SayWhichWay(source)}");

    public static TableException LacksPeriods(WantedTable wanted)
    {
        var example = wanted.Source.Example("period: HEADING");
        var subject = wanted.IsHistory ? "A history" : "A table of arrivals";
        return new(
            FaultKind.TableLayout,
            wanted.Source.NamedAt,
            $"{subject} needs a column of periods, or one column for each. Name the column: {example}."
        );
    }

    private static string SayWhichWay(TableSource source) => $"Say which: {source.Example("rows: origins")} or 'rows: destinations'.";
}

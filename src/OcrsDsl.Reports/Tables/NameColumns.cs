namespace OcrsDsl.Reports;

/// <summary>The columns that say which lane, port or cell a row is about.</summary>
internal static class NameColumns
{
    public static Column<T>[] OfLane<T>(Func<T, LaneName> lane) =>
        [
            new("origin", item => lane(item).Origin.Code),
            new("destination", item => lane(item).Destination.Code),
            new("origin_name", item => lane(item).Origin.NameOrCode),
            new("destination_name", item => lane(item).Destination.NameOrCode),
        ];

    public static Column<T>[] OfPort<T>(Func<T, PortName> port) =>
        [new("port", item => port(item).Code), new("port_name", item => port(item).NameOrCode)];

    public static IEnumerable<Column<T>> OfAxes<T>(IReadOnlyList<string> axes, Func<T, IReadOnlyList<string>> labels) =>
        axes.Select((axis, i) => new Column<T>(axis, item => labels(item)[i]));
}

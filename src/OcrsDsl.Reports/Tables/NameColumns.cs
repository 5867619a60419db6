using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>The columns that say which lane, port, type, date or cell a row is about.</summary>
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

    /// <summary>No column, if the plan has no types.</summary>
    public static Column<T>[] OfType<T>(PlanResult plan, Func<T, string?> type) => OnlyIf<T>(plan.HasTypes, new("type", type));

    /// <summary>No column, if there is no calendar.</summary>
    public static Column<T>[] OfDate<T>(Timeline timeline, Func<T, int?> period) =>
        OnlyIf<T>(timeline.IsDated, new("date", item => timeline.DateOf(period(item))));

    public static IEnumerable<Column<T>> OfAxes<T>(IReadOnlyList<string> axes, Func<T, IReadOnlyList<string>> labels) =>
        axes.Select((axis, i) => new Column<T>(axis, item => labels(item)[i]));

    public static Column<T>[] OnlyIf<T>(bool isUsed, Column<T> column) => isUsed ? [column] : [];
}

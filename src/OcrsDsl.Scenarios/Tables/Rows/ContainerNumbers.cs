using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Knows a list of single containers by their numbers, such as MSKU1234565.</summary>
internal static class ContainerNumbers
{
    // The owner's code, the kind of equipment, a serial number and a check digit.
    private static readonly Regex Number = new("^[A-Z]{3}[UJZ] ?[0-9]{6}[ -]?[0-9]$");

    public static bool IsOne(string text) => Number.IsMatch(text);

    /// <summary>The column of numbers in a table of containers by port, judged by its first row. A booking may be for several.</summary>
    public static int? ColumnIn(Row? first, WantedTable wanted)
    {
        var mayListContainers = wanted.Measure == TableMeasure.Containers && !wanted.HasLanes;
        return mayListContainers ? first?.Filled.Where(column => IsOne(first[column].Text)).Cast<int?>().FirstOrDefault() : null;
    }

    public static int? ColumnIn(LaidOutGrid table, WantedTable wanted) =>
        table.Layout.Header is null ? null : ColumnIn(table.Sample.FirstOrDefault(row => row.Line >= table.Layout.FirstLine), wanted);
}

namespace OcrsDsl.Scenarios;

/// <summary>Reads a time in YAML: whole periods, or a number with its unit as in <c>24 days</c>.</summary>
internal static class WrittenTime
{
    /// <summary>The time in whole periods, or null after a fault.</summary>
    public static double? Read(Node node, NumberShape shape, string path, TableContext context, Values values)
    {
        var text = (node as Scalar)?.Text ?? "";
        var written = WrittenQuantity.Of(text);
        if (written.Unit is not { Measure: TableMeasure.Time } || Numbers.Parse(written.Number) is not { } number)
        {
            return values.Number(node, shape, path);
        }

        var column = new NumberColumn(shape, Wording.Quote(path), TableMeasure.Time);
        var periods = new UnitConverter(context, values.Faults).Convert(number, written.Unit, text, node.Place, column);
        return periods is not null && shape.Admits(periods.Value, column.What, node.Place, values.Faults) ? periods : null;
    }
}

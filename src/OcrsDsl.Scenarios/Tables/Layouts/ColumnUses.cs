namespace OcrsDsl.Scenarios;

/// <summary>Says what a table's columns were read as, so that a wrong guess can be seen.</summary>
internal static class ColumnUses
{
    public static string Of(Row header, int column, string use) => $"{use} {Wording.Quote(header[column].Text)}";

    public static IReadOnlyList<string> Of(Layout layout, WantedTable wanted)
    {
        if (layout.Header is not { } header)
        {
            return [];
        }

        if (layout.IsMatrix)
        {
            return
            [
                layout.Across == Across.Destinations ? "a matrix with origins down the side" : "a matrix with destinations down the side",
            ];
        }

        string? Headed(int? column, string use) => column is null ? null : Of(header, column.Value, use);
        var time = wanted.IsBySeason ? "season" : "period";
        string?[] uses =
        [
            Headed(layout.Keys[0], wanted.HasLanes ? "origin" : wanted.Names.Noun),
            wanted.HasLanes ? Headed(layout.Keys[1], "destination") : null,
            Headed(layout.Side.Size, "size"),
            wanted.MayBeSplit ? Headed(layout.Side.Type, "type") : null,
            Headed(layout.Year, "year"),
            Headed(layout.Period, time),
            ValuesOf(layout, header, time),
            Headed(layout.Side.Price, "price"),
            Headed(layout.Side.Weight, "weight"),
        ];
        return [.. uses.OfType<string>()];
    }

    private static string ValuesOf(Layout layout, Row header, string time)
    {
        if (layout.Values.Length == 0)
        {
            return "one container a row";
        }

        var first = layout.Values[0];
        if (layout.IsLong)
        {
            return Of(header, first, "value");
        }

        var noun = layout.Across == Across.Types ? "type" : time;
        return $"{noun}s {Wording.Quote(header[first].Text)} to {Wording.Quote(header[layout.Values.Last()].Text)}";
    }
}

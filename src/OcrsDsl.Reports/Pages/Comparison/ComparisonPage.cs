namespace OcrsDsl.Reports;

/// <summary>What comparison.liquid shows.</summary>
internal sealed record ComparisonPage
{
    public required string Before { get; init; }

    public required string After { get; init; }

    public required IReadOnlyList<Tile> Tiles { get; init; }

    public required string Verdict { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    public required IReadOnlyList<BridgeView> Bridges { get; init; }

    public required IReadOnlyList<ChangeList> Changes { get; init; }

    public static string Write(PlanComparison comparison)
    {
        var text = new ComparisonText(comparison);
        var easel = new Easel();
        var bridges = text.OtherBridges.Prepend(text.ByPart).Where(bridge => bridge.Steps.Count > 0);
        ChangeList[] changes =
        [
            ChangeList.Of("Which prices changed most?", text.Prices, "price_changes.csv"),
            ChangeList.Of("Which moves changed most?", text.Moves, "move_changes.csv"),
            ChangeList.Of("Which totals changed most?", text.Volumes, "volume_changes.csv"),
        ];
        var page = new ComparisonPage
        {
            Before = text.Before,
            After = text.After,
            Tiles = TilesOf(comparison),
            Verdict = text.Verdict,
            Notes = text.Notes,
            Bridges = [.. bridges.Select(bridge => BridgeView.Of(bridge, text, easel))],
            Changes = [.. changes.Where(list => list.Table.HasRows)],
        };
        return Html.Page("What changed, and why?", "comparison", page);
    }

    private static Tile[] TilesOf(PlanComparison comparison)
    {
        var profit = comparison.Profit;
        string Amount(double? amount) => Show.Amount(amount, beside: profit.After);
        Tile Money(string name, string figure) => new(name, Show.Spaced(comparison.Currency, figure));
        return
        [
            Money("Profit before", Amount(profit.Before)),
            Money("Profit after", Amount(profit.After)),
            Money("Change", Show.Signed(profit.Change, Amount)),
        ];
    }
}

/// <summary>The largest changes of one kind, and the file that has the rest.</summary>
internal sealed record ChangeList(string Question, TextTable Table, int LeftOut, string File)
{
    public static ChangeList Of(string question, TextTable all, string file) =>
        new(question, all.First(Selection.MostBars), Math.Max(0, all.Rows.Count - Selection.MostBars), file);
}

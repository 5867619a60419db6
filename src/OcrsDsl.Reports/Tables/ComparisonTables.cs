namespace OcrsDsl.Reports;

/// <summary>A comparison as tables. Their names are not those of a plan's, so that they replace none.</summary>
internal static class ComparisonTables
{
    public static Table[] Of(PlanComparison comparison)
    {
        var timeline = comparison.Overlap.After;
        Column<Difference> name = new("name", each => each.Name);
        Column<Difference> type = new("type", each => each.Type);
        Column<Difference>[] lane = [new("origin", each => each.From), new("destination", each => each.To)];
        Column<Difference>[] time = [new("period", each => each.Period), .. NameColumns.OfDate<Difference>(timeline, each => each.Period)];
        return
        [
            Changes("bridge_by_part", comparison.ByPart, [name]),
            Changes("bridge_by_lane", comparison.ByLane, lane),
            Changes("bridge_by_type", comparison.ByType, [type]),
            Changes("bridge_by_time", comparison.ByPeriods, [name]),
            Changes("price_changes", comparison.Prices, [.. lane, type, .. time]),
            Changes("move_changes", comparison.Moves, [.. lane, type, .. time]),
            Changes("volume_changes", comparison.Volumes, [name, .. lane, type]),
        ];
    }

    private static Table Changes(string name, IEnumerable<Difference> differences, Column<Difference>[] subject) =>
        Table.Of(
            name,
            differences,
            [.. subject, new("before", each => each.Before), new("after", each => each.After), new("change", each => each.Change)]
        );
}

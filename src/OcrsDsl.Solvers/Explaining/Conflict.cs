using OcrsDsl.Scenarios;

namespace OcrsDsl.Solvers;

/// <summary>A small set of rows and bounds that cannot all hold.</summary>
/// <param name="Rows">The model's rows.</param>
/// <param name="Bounds">The columns whose bounds take part, and whether it is the upper one.</param>
/// <param name="Shortfall">How far the limit that matters most would have to move; null if that is not known.</param>
internal sealed record Conflict(IReadOnlyList<int> Rows, IReadOnlyList<(int Column, bool IsUpper)> Bounds, double? Shortfall)
{
    private const int Examples = 3;

    /// <summary>The conflict in the domain's words: the rows by family with their summaries, then the bounds.</summary>
    public string Describe(Model model)
    {
        var (rows, columns) = (model.Rows, model.Columns);
        var lines = new List<string>
        {
            $"These cannot all hold{(Shortfall is { } amount ? $"; they miss by {Numbers.Exact(double.Parse(Invariant($"{amount:G6}"), System.Globalization.CultureInfo.InvariantCulture))}" : "")}:",
        };
        foreach (var family in Rows.GroupBy(row => rows.Labels[row].Family.Declaration))
        {
            lines.Add($"  {(family.Key.Summary == "" ? family.Key.Name : family.Key.Summary)}");
            if (family.Count() <= Examples && family.All(row => rows.ColumnsOf(row).Length <= Examples))
            {
                lines.AddRange(
                    family.Select(row =>
                        $"    {rows.Labels[row]}: {(rows.ColumnsOf(row).IsEmpty ? "broken by the values that the scenario gives" : TextFormat.Constraint(rows, row, column => columns.Labels[column].ToString()))}"
                    )
                );
            }
            else
            {
                lines.Add($"    {family.Key.Name}{Where(family.Select(row => rows.Labels[row]))}");
            }
        }

        lines.AddRange(Bounds.Count > 0 ? ["  Bounds:"] : []);
        lines.AddRange(
            from bound in Bounds
            group columns.Labels[bound.Column] by (
                columns.Labels[bound.Column].Family.Name,
                Limit: bound.IsUpper
                    ? "<= " + Numbers.Exact(columns.Upper[bound.Column])
                    : ">= " + Numbers.Exact(columns.Lower[bound.Column])
            ) into same
            select $"    {same.Key.Name} {same.Key.Limit}{Where(same)}"
        );
        return string.Join("\n", lines);
    }

    private static string Where(IEnumerable<Label> labels)
    {
        var places = labels
            .GroupBy(label => label.Subject)
            .Select(same =>
                $"{same.Key}{Periods([.. same.Select(label => label.Period).Where(period => period > 0).Distinct().Order()])}".Trim()
            )
            .Where(place => place != "")
            .ToList();
        return places.Count == 0
            ? ""
            : " for " + string.Join("; ", places.Take(6)) + (places.Count > 6 ? Invariant($"; and {places.Count - 6} more") : "");
    }

    private static string Periods(List<int> periods)
    {
        var runs = periods
            .Select((period, i) => (Period: period, Run: period - i))
            .GroupBy(each => each.Run, each => each.Period)
            .Select(run => run.Count() == 1 ? Numbers.Exact(run.First()) : Invariant($"{run.First()} to {run.Last()}"));
        return periods.Count == 0 ? "" : $" in period{(periods.Count > 1 ? "s" : "")} {string.Join(", ", runs)}";
    }
}

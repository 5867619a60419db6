namespace OcrsDsl.Planning;

/// <summary>Picks some of a study's cells.</summary>
internal static class CellChoice
{
    /// <summary>The cells that match AXIS=VALUE,...: any of the values named for an axis, on every axis that is named.</summary>
    public static Study Only(this Study study, IEnumerable<string> filters)
    {
        var (wanted, axis) = (new List<(int Axis, string Value)>(), -1);
        foreach (
            var item in filters.SelectMany(filter =>
                filter.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            )
        )
        {
            var parts = item.Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts.Length == 2 || axis < 0)
            {
                axis =
                    parts.Length == 2
                        ? study.Axes.ToList().IndexOf(parts[0])
                        : throw new UsageException($"--only needs AXIS=VALUE, but has {Wording.Quote(item)}.");
            }

            if (axis < 0)
            {
                throw new UsageException($"The study has no axis {Wording.Quote(parts[0])}. {Wording.Suggest(parts[0], study.Axes)}");
            }

            if (!study.Cells.Any(cell => Matches(cell.Labels[axis], parts[^1])))
            {
                throw new UsageException(
                    $"The axis {Wording.Quote(study.Axes[axis])} has no value {Wording.Quote(parts[^1])}. It has: {Wording.List(study.Cells.Select(cell => cell.Labels[axis]).Distinct())}."
                );
            }

            wanted.Add((axis, parts[^1]));
        }

        List<StudyCell> cells =
        [
            .. study.Cells.Where(cell =>
                wanted.GroupBy(each => each.Axis).All(same => same.Any(each => Matches(cell.Labels[each.Axis], each.Value)))
            ),
        ];
        return cells.Count > 0
            ? study with
            {
                Cells = cells,
            }
            : throw new UsageException("No cell of the study has all the values that --only names.");
    }

    /// <summary>One of several equal shares of the cells, counted from 0.</summary>
    public static Study Share(this Study study, int share, int shares) =>
        study with
        {
            Cells = [.. study.Cells.Where((_, i) => i % shares == share)],
        };

    private static bool Matches(string label, string value) =>
        label == value || (Numbers.Parse(label) is { } number && number == Numbers.Parse(value));
}

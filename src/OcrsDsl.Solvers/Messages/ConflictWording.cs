using System.Globalization;
using OcrsDsl.Scenarios;
using static System.FormattableString;

namespace OcrsDsl.Solvers;

/// <summary>Puts a conflict in the domain's words: the rows by family with their summaries, then the bounds.</summary>
internal sealed class ConflictWording(Model model)
{
    // A family is written as algebra only while that is quick to read: this many rows, of this many terms each.
    private const int MostRowsWrittenOut = 3;
    private const int MostTermsWrittenOut = 3;

    // More places than this are counted, to keep the line short.
    private const int MostPlacesNamed = 6;

    // Six digits hide the solver's rounding.
    private const string ShortfallFormat = "G6";

    public string Describe(Conflict conflict)
    {
        List<string> lines = [Heading(conflict.Shortfall), .. RowLines(conflict.Rows), .. BoundLines(conflict.Bounds)];
        return string.Join("\n", lines);
    }

    private static string Heading(double? shortfall)
    {
        if (shortfall is not { } amount)
        {
            return "These cannot all hold:";
        }

        var digits = amount.ToString(ShortfallFormat, CultureInfo.InvariantCulture);
        var rounded = Numbers.Exact(double.Parse(digits, CultureInfo.InvariantCulture));
        return $"These cannot all hold; they miss by {rounded}:";
    }

    /// <summary>Such as " for A in periods 1 to 3; B in period 2". Empty for labels with no indices.</summary>
    private static string ForPlaces(IEnumerable<Label> labels)
    {
        var places = labels.GroupBy(label => label.Subject).Select(Place).Where(place => place != "").ToList();
        if (places.Count == 0)
        {
            return "";
        }

        var named = string.Join("; ", places.Take(MostPlacesNamed));
        var unnamed = places.Count - MostPlacesNamed;
        return unnamed > 0 ? Invariant($" for {named}; and {unnamed} more") : $" for {named}";
    }

    private static string Place(IGrouping<string, Label> subject)
    {
        var periods = subject.Select(label => label.Period).Where(period => period > 0);
        var when = InPeriods([.. periods.Distinct().Order()]);
        return (subject.Key + when).Trim();
    }

    private static string InPeriods(List<int> periods)
    {
        if (periods.Count == 0)
        {
            return "";
        }

        // Along a run of consecutive periods, a period less its place in the list stays the same.
        var runs = periods.Index().GroupBy(each => each.Item - each.Index, each => each.Item);
        var list = string.Join(", ", runs.Select(run => Stretch(run.First(), run.Last())));
        var noun = periods.Count > 1 ? "periods" : "period";
        return $" in {noun} {list}";
    }

    private static string Stretch(int first, int last) => first == last ? Numbers.Exact(first) : Invariant($"{first} to {last}");

    private IEnumerable<string> RowLines(IReadOnlyList<int> rows)
    {
        foreach (var family in rows.GroupBy(row => model.Rows.Labels[row].Family.Declaration))
        {
            var declaration = family.Key;
            var title = declaration.Summary == "" ? declaration.Name : declaration.Summary;
            yield return $"  {title}";

            if (IsShort([.. family]))
            {
                foreach (var row in family)
                {
                    yield return WrittenOut(row);
                }
            }
            else
            {
                var places = ForPlaces(family.Select(row => model.Rows.Labels[row]));
                yield return $"    {declaration.Name}{places}";
            }
        }
    }

    private bool IsShort(int[] family) =>
        family.Length <= MostRowsWrittenOut && family.All(row => model.Rows.ColumnsOf(row).Length <= MostTermsWrittenOut);

    private string WrittenOut(int row)
    {
        var label = model.Rows.Labels[row];
        if (model.Rows.ColumnsOf(row).IsEmpty)
        {
            return $"    {label}: broken by the values that the scenario gives";
        }

        var algebra = TextFormat.Constraint(model.Rows, row, column => model.Columns.Labels[column].ToString());
        return $"    {label}: {algebra}";
    }

    private IEnumerable<string> BoundLines(IReadOnlyList<ColumnBound> bounds)
    {
        if (bounds.Count > 0)
        {
            yield return "  Bounds:";
        }

        foreach (var alike in bounds.GroupBy(Inequality, bound => model.Columns.Labels[bound.Column]))
        {
            var places = ForPlaces(alike);
            yield return $"    {alike.Key}{places}";
        }
    }

    private string Inequality(ColumnBound bound)
    {
        var columns = model.Columns;
        var name = columns.Labels[bound.Column].Family.Name;
        var sign = bound.IsUpper ? "<=" : ">=";
        var limit = Numbers.Exact(bound.IsUpper ? columns.Upper[bound.Column] : columns.Lower[bound.Column]);
        return $"{name} {sign} {limit}";
    }
}

using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Splits a column of lanes, such as SHA-RTM, into the two columns that a table of lanes usually has.</summary>
internal sealed class LaneColumn(WantedTable wanted)
{
    // Enough to pass any titles, and reach some rows of data.
    private const int RowsToSearch = 60;

    private static readonly HeadingSet Heading = new("lane", "route", "tradelane", "portpair", "od", "polpod", "corridor");
    private static readonly Regex Between = new(@"\s*(?:->|[->/\u2013\u2192]|\sto\s)\s*");

    /// <summary>The grid with that column split, or as it is if it has none or needs none.</summary>
    public Grid Split(Grid grid)
    {
        if (!wanted.HasLanes || wanted.Source.Has("origin") || wanted.Source.Has("destination"))
        {
            return grid;
        }

        var top = grid.Rows.Take(RowsToSearch).ToList();
        var header = top.Find(row => row.FilledTexts.Any(text => Heading.Matches(text) || Headings.Origin.Matches(text)));
        if (header is null || header.FilledTexts.Any(Headings.Origin.Matches))
        {
            return grid;
        }

        var column = header.Filled.First(column => Heading.Matches(header[column].Text));
        var holdsLanes = top.Exists(row => EndsOf(row[column].Text).All(wanted.IsName));
        return holdsLanes ? grid with { Rows = grid.Rows.Select(row => Split(row, column, header.Line)) } : grid;
    }

    private Row Split(Row row, int column, int headerLine)
    {
        if (row.Line < headerLine || column >= row.Cells.Length)
        {
            return row;
        }

        var cell = row[column];
        var ends = row.Line == headerLine ? ["origin", "destination"] : EndsOf(cell.Text);
        return row with
        {
            Cells = [.. row.Cells.Take(column), .. ends.Select(end => new Cell(end, cell.Column)), .. row.Cells.Skip(column + 1)],
        };
    }

    // A port's name may hold a dash itself, so the cut is made where both ends are known, or else one is.
    private string[] EndsOf(string lane)
    {
        var cuts = Between
            .Matches(lane)
            .Cast<Match>()
            .Select(cut => new[] { lane.Substring(0, cut.Index), lane.Substring(cut.Index + cut.Length) });
        var known = cuts.Where(ends => ends.Any(wanted.IsName)).OrderByDescending(ends => ends.Count(wanted.IsName));
        return known.FirstOrDefault() ?? [lane, ""];
    }
}

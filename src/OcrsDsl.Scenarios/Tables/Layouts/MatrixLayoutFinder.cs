namespace OcrsDsl.Scenarios;

/// <summary>Lays out a table of lanes that has ports down its side and across its top.</summary>
internal sealed class MatrixLayoutFinder(HeaderCandidate candidate, WantedTable wanted)
{
    // More than one row, as the first may be a note or have a mistyped port.
    private const int RowsThatShowSide = 3;

    // At least half of the headings must be ports. The others may be totals, notes or slips.
    private const int MostHeadingsPerPort = 2;

    public Layout? Find()
    {
        if (!wanted.HasLanes || candidate.Below.Count == 0 || wanted.Source["value"] is not null || wanted.Source.CountsRows)
        {
            return null;
        }

        var header = HeaderWithCorner();
        var ports = PortColumns(header).ToList();
        if (SideColumn(header) is not { } side || ports.Count == 0)
        {
            return null;
        }

        var hasPortsBeforeSide = ports[0] < side;
        var across = header.Filled.Where(column => column > side || (column < side && hasPortsBeforeSide)).ToList();
        if (across.Count > ports.Count * MostHeadingsPerPort)
        {
            return null;
        }

        if (wanted.Source.Rows is null)
        {
            RefuseIfDestinationsMayRunDown(header, side);
        }

        // Any other column of numbers is kept, so that a mistyped port is reported and not skipped.
        var matrix = candidate with { Header = header };
        var others = SideColumns.Find(matrix, wanted);
        var unclaimed = across.Except(others.Conditions).Where(column => column != others.Type && column != others.Size);
        var values = unclaimed.Where(column => ports.Contains(column) || matrix.HoldsValues(column));
        var headings = wanted.Source.Rows == "destinations" ? Across.Origins : Across.Destinations;
        return Layout.Below(header, [side], [.. values]) with { Across = headings, Side = others };
    }

    // R leaves the corner out, so its header is one cell short.
    private Row HeaderWithCorner()
    {
        var header = candidate.Header;
        var isOneCellShort = candidate.Below[0].Cells.Length == header.Cells.Length + 1;
        if (isOneCellShort && header.Cells.All(cell => wanted.IsName(cell.Text)))
        {
            return header with { Cells = [new Cell("", 1), .. header.Cells] };
        }

        return header;
    }

    private IEnumerable<int> PortColumns(Row row) => row.Filled.Where(column => wanted.IsName(row[column].Text));

    /// <summary>The first column with ports below a heading that is neither a port nor a number.</summary>
    private int? SideColumn(Row header)
    {
        var withPortsBelow = candidate.Below.Take(RowsThatShowSide).SelectMany(PortColumns);
        var sides = withPortsBelow.Where(column => !wanted.IsName(header[column].Text) && !header[column].IsNumber).ToList();
        return sides.Count == 0 ? null : sides.Min();
    }

    // A matrix read the wrong way round has no other fault to show it.
    private void RefuseIfDestinationsMayRunDown(Row header, int side)
    {
        var corner = header[side].Text;
        var firstWord = new string([.. corner.TakeWhile(char.IsLetter)]);
        if (Headings.Destination.Matches(firstWord))
        {
            throw LayoutFaults.CornerSaysDestinations(header.PlaceOf(side), corner, wanted.Source);
        }

        var originsOverTop = FindLabel(candidate.Above, Headings.Origin, column => column > side);
        var destinationsBeforeSide = FindLabel(candidate.Below[0], Headings.Destination, column => column < side);
        if ((originsOverTop ?? destinationsBeforeSide) is { } label)
        {
            throw LayoutFaults.LabelSaysDestinations(label, wanted.Source);
        }
    }

    private static Place? FindLabel(Row? row, HeadingSet words, Func<int, bool> isWithin)
    {
        if (row is null)
        {
            return null;
        }

        foreach (var column in row.Filled)
        {
            if (isWithin(column) && words.Matches(row[column].Text))
            {
                return row.PlaceOf(column);
            }
        }

        return null;
    }
}

namespace OcrsDsl.Solvers;

/// <summary>Picks the lower and upper limit that a block keeps for each sale, and leaves the rest to the linking rows.</summary>
internal sealed class BlockBuilder(Model model, LinearProblem bounds, int priceColumn, LinkingRows linkingRows)
{
    // Limits that cross by no more than this differ only by rounding.
    private const double CrossingTolerance = 1e-9;

    private readonly List<Sale> sales = [];

    // The limits of the sale in hand.
    private readonly List<Limit> floors = [];
    private readonly List<Limit> ceilings = [];

    // The prices at which every sale so far has room.
    private PriceRange range = new(bounds.Lower[priceColumn], bounds.Upper[priceColumn]);

    private enum Side
    {
        Floor,
        Ceiling,
    }

    /// <param name="column">The sale's column.</param>
    /// <param name="weight">The coefficient of its product with the price.</param>
    /// <param name="ownRows">The rows that hold only it and the price.</param>
    public void AddSale(int column, double weight, IEnumerable<int> ownRows)
    {
        floors.Clear();
        ceilings.Clear();
        floors.Add(new(Line.Flat(bounds.Lower[column]), Row: null));
        ceilings.Add(new(Line.Flat(bounds.Upper[column]), Row: null));
        foreach (var row in ownRows)
        {
            floors.Add(LimitFrom(row, column, Side.Floor));
            ceilings.Add(LimitFrom(row, column, Side.Ceiling));
            linkingRows.MoveIntoBlock(row);
        }

        var least = KeepTightest(column, floors, Side.Floor);
        var most = KeepTightest(column, ceilings, Side.Ceiling);
        if (!double.IsFinite(most.AtZero))
        {
            most = Line.Flat(model.Columns.NeverAbove[column]);
        }

        var sale = new Sale(column, weight, least, most);
        sales.Add(sale);
        range = PricesWith(sale.Room);
    }

    public Block Build(int index) => new(index, priceColumn, range, [.. sales]);

    /// <summary>One side of a row, solved for the sale.</summary>
    private Limit LimitFrom(int row, int column, Side side)
    {
        var rows = model.RowsToSolve;
        var saleAt = rows.ColumnsOf(row)[0] == column ? 0 : 1;
        var saleCoefficient = rows.CoefficientsOf(row)[saleAt];
        var priceCoefficient = rows.CoefficientsOf(row)[1 - saleAt];

        // Dividing by a negative coefficient swaps the row's sides.
        var sideOfUpper = saleCoefficient > 0 ? Side.Ceiling : Side.Floor;
        var rowLimit = side == sideOfUpper ? rows.Upper[row] : rows.Lower[row];
        return new(new Line(rowLimit / saleCoefficient, -priceCoefficient / saleCoefficient), row);
    }

    /// <summary>Keeps the limit that is tightest at the middle price. Any that is tighter at another price has to link.</summary>
    private Line KeepTightest(int column, List<Limit> limits, Side side)
    {
        var outwards = side == Side.Ceiling ? 1 : -1;
        var kept = limits[0].Line;
        foreach (var (line, _) in limits)
        {
            kept = outwards * line.At(range.Middle) < outwards * kept.At(range.Middle) ? line : kept;
        }

        foreach (var limit in limits)
        {
            var difference = limit.Line - kept;
            var leastSlack = Math.Min(outwards * difference.At(range.Low), outwards * difference.At(range.High));
            if (leastSlack < -CrossingTolerance)
            {
                Link(column, limit, side);
            }
        }

        return kept;
    }

    private void Link(int column, Limit limit, Side side)
    {
        if (limit.Row is { } row)
        {
            linkingRows.MoveOutOfBlock(row);
        }
        else if (side == Side.Floor)
        {
            linkingRows.AddBound(column, limit.Line.AtZero, double.PositiveInfinity);
        }
        else
        {
            linkingRows.AddBound(column, double.NegativeInfinity, limit.Line.AtZero);
        }
    }

    /// <summary>The part of the range in which a sale's room is not negative.</summary>
    private PriceRange PricesWith(Line room)
    {
        var runsOut = room.At(range.Low) < -CrossingTolerance || room.At(range.High) < -CrossingTolerance;
        if (!runsOut)
        {
            return range;
        }

        var priceOfNoRoom = -room.AtZero / room.Slope;
        var noPrices = range with { High = range.Low - 1 };
        return room.Slope switch
        {
            > 0 => range.Above(priceOfNoRoom),
            < 0 => range.Below(priceOfNoRoom),
            _ => noPrices,
        };
    }

    /// <summary>A limit on a sale, and the row that it comes from; null for the column's own bound.</summary>
    private readonly record struct Limit(Line Line, int? Row);
}

namespace OcrsDsl.Solvers;

/// <summary>Picks the lower and upper limit that a block keeps for each sale, and leaves the rest to the linking rows.</summary>
internal sealed class SaleLimits(Model model, LinearProblem whole, int price, Rows linking)
{
    private const int FromBound = -1;

    /// <summary>The prices at which every sale so far has room.</summary>
    public PriceRange Range { get; private set; } = new(whole.Lower[price], whole.Upper[price]);

    /// <param name="sale">The sale's column.</param>
    /// <param name="weight">The coefficient of its product with the price.</param>
    /// <param name="ownRows">The rows that hold only it and the price.</param>
    /// <param name="inBlock">Marks the rows that the block takes over.</param>
    public Sale Of(int sale, double weight, IEnumerable<int> ownRows, bool[] inBlock)
    {
        var rows = model.Rows;
        List<(Line Line, int Row)> floors = [(new(whole.Lower[sale], 0), FromBound)],
            ceilings = [(new(whole.Upper[sale], 0), FromBound)];
        foreach (var row in ownRows)
        {
            var at = rows.ColumnsOf(row)[0] == sale ? 0 : 1;
            var (own, other) = (rows.CoefficientsOf(row)[at], rows.CoefficientsOf(row)[1 - at]);
            (own > 0 ? ceilings : floors).Add((new(rows.Upper[row] / own, -other / own), row));
            (own > 0 ? floors : ceilings).Add((new(rows.Lower[row] / own, -other / own), row));
            inBlock[row] = true;
        }

        var (least, most) = (Tightest(sale, floors, -1, inBlock), Tightest(sale, ceilings, 1, inBlock));
        if (!double.IsFinite(most.AtZero))
        {
            most = new(model.Columns.NeverAbove[sale], 0);
        }

        var room = most - least;
        if (room.At(Range.Low) < -1e-9 || room.At(Range.High) < -1e-9)
        {
            var closes = -room.AtZero / room.Slope;
            Range =
                room.Slope > 0 ? Range with { Low = closes }
                : room.Slope < 0 ? Range with { High = closes }
                : Range with { High = Range.Low - 1 };
        }

        return new(sale, weight, least, most);
    }

    private Line Tightest(int sale, List<(Line Line, int Row)> limits, int sign, bool[] inBlock)
    {
        var kept = limits.MinBy(limit => sign * limit.Line.At((Range.Low + Range.High) / 2)).Line;
        foreach (var (line, row) in limits)
        {
            if (!(Math.Min(sign * (line - kept).At(Range.Low), sign * (line - kept).At(Range.High)) < -1e-9))
            {
                continue;
            }

            if (row != FromBound)
            {
                inBlock[row] = false;
                continue;
            }

            var terms = new Terms();
            terms.Add(sale, 1);
            linking.Add(
                model.Columns.Labels[sale],
                terms,
                sign < 0 ? line.AtZero : double.NegativeInfinity,
                sign > 0 ? line.AtZero : double.PositiveInfinity
            );
        }

        return kept;
    }
}

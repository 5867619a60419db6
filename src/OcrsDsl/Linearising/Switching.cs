namespace OcrsDsl;

/// <summary>Holds rows that binaries switch until all bounds are known, then writes each with the least constant that frees it.</summary>
internal sealed class Switching(Model model)
{
    // One for each row of Guarded.
    private readonly List<Guarding> guardings = [];

    // Inner ones come first.
    private readonly List<MaximumHelper> maxima = [];

    // How many of the model's rows no binary switches. They come first.
    private int plainRowCount;

    /// <summary>The rows that wait. Each that is added must be followed by <see cref="GuardLast"/>.</summary>
    public Rows Guarded { get; } = new();

    /// <param name="guards">The row applies while all of these are met.</param>
    /// <param name="condition">The condition of which the row is one side, or null for any other row.</param>
    public void GuardLast(Guard[] guards, Condition? condition)
    {
        var margin = condition?.OwnMargin ?? 0;
        var ownsMargin = condition?.HoldsInsideMargin == guards[^1].IsOn;
        guardings.Add(new Guarding(guards, margin, ownsMargin));
    }

    /// <summary>Notes the helper of a Max, with the model's rows that hold it above its operands.</summary>
    public void NoteMaximum(int column, int[] floors) => maxima.Add(new MaximumHelper(column, floors));

    public void Finish()
    {
        if (Guarded.Count == 0)
        {
            return;
        }

        plainRowCount = model.Rows.Count;
        foreach (var limit in LimitsOf(Guarded))
        {
            model.Switched.Add(Described(limit, modelRow: model.Rows.Count));
            Write(limit, into: model.Rows);
        }

        if (model.Switched.Exists(row => row.Leeway > 0))
        {
            model.OpenMarginsWith(RowsWithOpenMargins);
        }
    }

    // An equality becomes two rows, since each of its limits needs a constant of its own.
    private static IEnumerable<GuardedLimit> LimitsOfRow(Rows guarded, int row, ValueRange range)
    {
        var lower = guarded.Lower[row];
        var upper = guarded.Upper[row];
        var label = guarded.Labels[row];
        var isEquality = lower == upper;
        if (double.IsFinite(upper))
        {
            var upperLabel = isEquality ? label.Suffixed("at_most") : label;
            yield return new(row, upperLabel, Sense.AtMost, upper, Room: Math.Max(0, range.Most - upper));
        }

        if (double.IsFinite(lower))
        {
            var lowerLabel = isEquality ? label.Suffixed("at_least") : label;
            yield return new(row, lowerLabel, Sense.AtLeast, lower, Room: Math.Max(0, lower - range.Least));
        }
    }

    private void Write(GuardedLimit limit, Rows into) => limit.Write(Guarded.TermsOf(limit.Row), guardings[limit.Row].Guards, into);

    private SwitchedRow Described(GuardedLimit limit, int modelRow)
    {
        var guarding = guardings[limit.Row];
        return new(modelRow, guarding.Guards, Guarded.TermsOf(limit.Row), limit.Sense, limit.Value)
        {
            Margin = guarding.Margin,
            Leeway = LeewayOf(limit.Row),
        };
    }

    /// <summary>How far a row's limit can move into the margin of its condition.</summary>
    private double LeewayOf(int row)
    {
        var guarding = guardings[row];
        if (!guarding.OwnsMargin)
        {
            return 0;
        }

        var leeway = guarding.Margin * (1 - Condition.SliverOfMargin);
        return IsWholeValued(row) && !ReachesWholeNumber(row, leeway) ? 0 : leeway;
    }

    private bool IsWholeValued(int row)
    {
        var terms = Guarded.TermsOf(row);
        return terms.Columns.TrueForAll(column => model.Columns.IsWhole[column]) && terms.Coefficients.TrueForAll(double.IsInteger);
    }

    private bool ReachesWholeNumber(int row, double leeway)
    {
        var limit = Guarded.SenseOf(row) == Sense.AtMost ? Guarded.Upper[row] : -Guarded.Lower[row];
        return Math.Floor(limit + leeway) > Math.Floor(limit);
    }

    // The constants are inferred afresh, since those of the model hold only for plans that keep clear of the margins.
    private Rows RowsWithOpenMargins()
    {
        var opened = new Rows();
        for (var row = 0; row < Guarded.Count; row++)
        {
            var leeway = LeewayOf(row);
            opened.Add(Guarded.Labels[row], Guarded.TermsOf(row), Guarded.Lower[row] - leeway, Guarded.Upper[row] + leeway);
        }

        var rows = new Rows();
        var terms = new Terms();
        for (var row = 0; row < plainRowCount; row++)
        {
            rows.Add(model.Rows.Labels[row], model.Rows.TermsOf(row, terms), model.Rows.Lower[row], model.Rows.Upper[row]);
        }

        // The extra room lets a solver move a limit back out of the margin, and still have the row free when it is off.
        foreach (var limit in LimitsOf(opened))
        {
            Write(limit with { Room = limit.Room + LeewayOf(limit.Row) }, into: rows);
        }

        return rows;
    }

    /// <summary>Each limit of each guarded row, with the room that its terms could take beyond it.</summary>
    private List<GuardedLimit> LimitsOf(Rows guarded)
    {
        // A side is the rows that hold whenever one binary has one value, which leaves out those of nested choices.
        var singlyGuarded = Enumerable.Range(0, guarded.Count).Where(row => guardings[row].Guards.Length == 1);
        var sides = singlyGuarded.ToLookup(row => guardings[row].Guards[0]);
        var bounds = InferBounds(guarded, sides);
        var limits = new List<GuardedLimit>();
        for (var row = 0; row < guarded.Count; row++)
        {
            // The row must be free only while the other side holds, which often bounds it far better.
            int[] otherSide = guardings[row].Guards is [var only] ? [.. sides[only.Opposite]] : [];
            limits.AddRange(LimitsOfRow(guarded, row, bounds.RangeGiven(guarded, row, otherSide)));
        }

        if (limits.Find(limit => !double.IsFinite(limit.Room)) is { } endless)
        {
            throw ModelFaults.NoBoundsFollow(endless.Label, UnboundedVariables(endless.Row, bounds));
        }

        return limits;
    }

    private InferredBounds InferBounds(Rows guarded, ILookup<Guard, int> sides)
    {
        var bounds = new InferredBounds(model.Columns);
        var changed = true;
        for (var pass = 0; changed && pass < LinearisingTuning.MostBoundPasses; pass++)
        {
            changed = TightenOnce(bounds, guarded, sides);
        }

        return bounds;
    }

    private bool TightenOnce(InferredBounds bounds, Rows guarded, ILookup<Guard, int> sides)
    {
        var changed = false;
        for (var row = 0; row < plainRowCount; row++)
        {
            changed |= bounds.Tighten(model.Rows, row);
        }

        foreach (var maximum in maxima)
        {
            changed |= bounds.TightenToGreatest(model.Rows, maximum.Column, maximum.Floors);
        }

        foreach (var onSide in sides.Where(side => side.Key.IsOn))
        {
            var offSide = sides[onSide.Key.Opposite];
            changed |= bounds.TightenToEither(guarded, [.. onSide], [.. offSide]);
        }

        return changed;
    }

    private IEnumerable<string> UnboundedVariables(int row, InferredBounds bounds)
    {
        var unbounded = Guarded.ColumnsOf(row).ToArray().Where(bounds.IsUnbounded);
        return unbounded.Select(column => model.Columns.Labels[column].ToString());
    }

    /// <summary>A row's guards. For a side of a condition, also its margin, and whether values inside that belong to this side.</summary>
    private readonly record struct Guarding(Guard[] Guards, double Margin, bool OwnsMargin);

    private readonly record struct MaximumHelper(int Column, int[] Floors);
}

namespace OcrsDsl;

/// <summary>Holds rows that binaries switch until all bounds are known, then writes each with the least constant that frees it.</summary>
internal sealed class Switching(Model model)
{
    // One for each row of Guarded.
    private readonly List<Guarding> guardings = [];

    // Inner ones come first.
    private readonly List<MaximumHelper> maxima = [];

    /// <summary>The rows that wait. Each that is added must be followed by <see cref="GuardLast"/>.</summary>
    public Rows Guarded { get; } = new();

    public void GuardLast(Guard[] guards, bool isCondition) => guardings.Add(new Guarding(guards, isCondition));

    /// <summary>Notes the helper of a Max, with the model's rows that hold it above its operands.</summary>
    public void NoteMaximum(int column, int[] floors) => maxima.Add(new MaximumHelper(column, floors));

    public void Finish()
    {
        if (Guarded.Count == 0)
        {
            return;
        }

        // A side is the rows that hold whenever one binary has one value, which leaves out those of nested choices.
        var singlyGuarded = Enumerable.Range(0, Guarded.Count).Where(row => guardings[row].Guards.Length == 1);
        var sides = singlyGuarded.ToLookup(row => guardings[row].Guards[0]);
        var bounds = InferBounds(sides);
        for (var row = 0; row < Guarded.Count; row++)
        {
            // The row must be free only while the other side holds, which often bounds it far better.
            int[] otherSide = guardings[row].Guards is [var only] ? [.. sides[only.Opposite]] : [];
            WriteRow(row, bounds.RangeGiven(Guarded, row, otherSide), bounds);
        }
    }

    private static double Tidy(double constant) =>
        Math.Abs(constant) < LinearisingTuning.LeastUnroundedConstant
            ? (double)Math.Round((decimal)constant, LinearisingTuning.ConstantDecimals)
            : constant;

    private InferredBounds InferBounds(ILookup<Guard, int> sides)
    {
        var bounds = new InferredBounds(model.Columns);
        var changed = true;
        for (var pass = 0; changed && pass < LinearisingTuning.MostBoundPasses; pass++)
        {
            changed = TightenOnce(bounds, sides);
        }

        return bounds;
    }

    private bool TightenOnce(InferredBounds bounds, ILookup<Guard, int> sides)
    {
        var changed = false;
        for (var row = 0; row < model.Rows.Count; row++)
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
            changed |= bounds.TightenToEither(Guarded, [.. onSide], [.. offSide]);
        }

        return changed;
    }

    // An equality becomes two rows, since each of its limits needs a constant of its own.
    private void WriteRow(int row, ValueRange range, InferredBounds bounds)
    {
        var lower = Guarded.Lower[row];
        var upper = Guarded.Upper[row];
        var label = Guarded.Labels[row];
        var isEquality = lower == upper;
        if (double.IsFinite(upper))
        {
            var upperLabel = isEquality ? label.Suffixed("at_most") : label;
            WriteLimit(row, upperLabel, Sense.AtMost, room: Math.Max(0, range.Most - upper), bounds);
        }

        if (double.IsFinite(lower))
        {
            var lowerLabel = isEquality ? label.Suffixed("at_least") : label;
            WriteLimit(row, lowerLabel, Sense.AtLeast, room: Math.Max(0, lower - range.Least), bounds);
        }
    }

    /// <summary>Writes one limit of a row so that each guard that is not met gives it all the room that its terms could take.</summary>
    private void WriteLimit(int row, Label label, Sense sense, double room, InferredBounds bounds)
    {
        if (!double.IsFinite(room))
        {
            throw ModelFaults.NoBoundsFollow(label, UnboundedVariables(row, bounds));
        }

        var isUpper = sense == Sense.AtMost;
        var limit = isUpper ? Guarded.Upper[row] : Guarded.Lower[row];
        var constant = isUpper ? Tidy(room) : -Tidy(room);
        var guarding = guardings[row];
        var terms = Guarded.TermsOf(row);
        foreach (var guard in guarding.Guards)
        {
            if (guard.IsOn)
            {
                // The limit moves by constant * (1 - binary).
                terms.Add(guard.Column, constant);
                limit = Tidy(limit + constant);
            }
            else
            {
                // The limit moves by constant * binary.
                terms.Add(guard.Column, -constant);
            }
        }

        var lower = isUpper ? double.NegativeInfinity : limit;
        var upper = isUpper ? limit : double.PositiveInfinity;
        model.Switched.Add(new SwitchedRow(model.Rows.Count, guarding.Guards[^1], guarding.IsCondition));
        model.Rows.Add(label, terms, lower, upper);
    }

    private IEnumerable<string> UnboundedVariables(int row, InferredBounds bounds)
    {
        var unbounded = Guarded.ColumnsOf(row).ToArray().Where(bounds.IsUnbounded);
        return unbounded.Select(column => model.Columns.Labels[column].ToString());
    }

    private readonly record struct Guarding(Guard[] Guards, bool IsCondition);

    private readonly record struct MaximumHelper(int Column, int[] Floors);
}

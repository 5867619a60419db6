namespace OcrsDsl;

/// <summary>Holds rows that binaries switch until all bounds are known, then writes each with the least constant that frees it.</summary>
internal sealed class Switching(Model model)
{
    private const int Passes = 8;

    private readonly List<(Guard[] Guards, bool IsCondition)> details = [];

    public Rows Guarded { get; } = new();

    /// <summary>The helper of each Max, inner ones first, with the model's rows that hold it above its operands.</summary>
    public List<(int Column, int[] Floors)> Maxima { get; } = [];

    public void GuardLast(Guard[] guards, bool isCondition) => details.Add((guards, isCondition));

    public void Finish()
    {
        if (Guarded.Count == 0)
        {
            return;
        }

        var sides = Enumerable
            .Range(0, Guarded.Count)
            .Where(row => details[row].Guards.Length == 1)
            .ToLookup(row => details[row].Guards[0]);
        var bounds = new Bounds(model.Columns);
        for (var (pass, changed) = (0, true); changed && pass < Passes; pass++)
        {
            changed = false;
            for (var row = 0; row < model.Rows.Count; row++)
            {
                changed |= bounds.Tighten(model.Rows, row);
            }

            foreach (var (column, floors) in Maxima)
            {
                changed |= bounds.TightenToGreatest(model.Rows, column, floors);
            }

            foreach (var on in sides.Where(side => side.Key.IsOn))
            {
                changed |= bounds.TightenToEither(Guarded, [.. on], [.. sides[on.Key with { IsOn = false }]]);
            }
        }

        for (var row = 0; row < Guarded.Count; row++)
        {
            // The row must be free only while the other side holds, which often bounds it far better.
            int[] other = details[row].Guards is [var only] ? [.. sides[only with { IsOn = !only.IsOn }]] : [];
            var (least, most) = bounds.RangeGiven(Guarded, row, other);
            var (lower, upper) = (Guarded.Lower[row], Guarded.Upper[row]);
            var label = Guarded.Labels[row];
            if (double.IsFinite(upper))
            {
                Write(row, lower == upper ? label.Suffixed("at_most") : label, upper, Math.Max(0, most - upper), 1, bounds);
            }

            if (double.IsFinite(lower))
            {
                Write(row, lower == upper ? label.Suffixed("at_least") : label, lower, Math.Max(0, lower - least), -1, bounds);
            }
        }
    }

    // Nine decimals are enough to be tight, and keep rounding noise out of snapshots.
    private static double Tidy(double constant) => Math.Abs(constant) < 1e6 ? (double)Math.Round((decimal)constant, 9) : constant;

    private void Write(int row, Label label, double limit, double room, int direction, Bounds bounds)
    {
        if (!double.IsFinite(room))
        {
            var unbounded = Guarded
                .ColumnsOf(row)
                .ToArray()
                .Where(bounds.IsUnbounded)
                .Select(column => model.Columns.Labels[column].ToString());
            throw new ModelException(
                $"In {label}: If, Max and Min need bounds, but none follows for {Wording.List(unbounded, 4)}. Give the variable AtLeast, AtMost or NeverAbove."
            );
        }

        var terms = Guarded.TermsOf(row);
        var constant = direction * Tidy(room);
        foreach (var guard in details[row].Guards)
        {
            terms.Add(guard.Column, guard.IsOn ? constant : -constant);
            limit = guard.IsOn ? Tidy(limit + constant) : limit;
        }

        model.Switched.Add(new(model.Rows.Count, details[row].Guards[^1], details[row].IsCondition));
        model.Rows.Add(label, terms, direction < 0 ? limit : double.NegativeInfinity, direction > 0 ? limit : double.PositiveInfinity);
    }
}

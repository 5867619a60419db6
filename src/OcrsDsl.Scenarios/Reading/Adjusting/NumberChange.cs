using System.Globalization;

namespace OcrsDsl.Scenarios;

/// <summary>What an entry of <c>adjust</c> does to one number.</summary>
internal sealed class NumberChange(Adjustment adjustment, double amount, NumberShape range, FaultList faults)
{
    private bool hasFailed;

    /// <summary>The change, or null after a fault in its amount.</summary>
    public static NumberChange? Of(Adjustment adjustment, NumberShape range, Values values)
    {
        // To add 10% to a share may well mean ten points.
        var isRelative = adjustment.Operation == Adjustment.Times || (adjustment.Operation == Adjustment.Add && range.Max > 1);
        if (isRelative && PercentageIn(adjustment.Amount) is { } percent)
        {
            values.Faults.AdjustedByPercentage(adjustment, percent);
            return null;
        }

        var mayBeTime = range.IsTime && adjustment.Operation != Adjustment.Times;
        var shape = ScenarioFormat.SignedAmount with { IsTime = mayBeTime };
        var amount = values.Number(adjustment.Amount, shape, "adjust." + adjustment.Operation);
        return amount is null ? null : new(adjustment, amount.Value, range, values.Faults);
    }

    /// <summary>The new number. If that is out of range it is the old one, with a fault for the first such.</summary>
    public double Apply(double number, string name)
    {
        var changed = adjustment.Operation switch
        {
            Adjustment.Set => amount,
            Adjustment.Add => WithoutBinaryNoise(number + amount),
            _ => Multiplied(number),
        };
        if (range.Contains(changed))
        {
            return changed;
        }

        if (!hasFailed)
        {
            faults.AdjustedOutOfRange(adjustment, name, changed, range);
        }

        hasFailed = true;
        return number;
    }

    private static double? PercentageIn(Node amount) =>
        amount is Scalar { Text: [.., '%'] } written ? Numbers.Parse(written.Text.TrimEnd('%')) : null;

    // A time is rounded up, as days are.
    private double Multiplied(double number)
    {
        var product = WithoutBinaryNoise(number * amount);
        return range.IsTime ? Math.Ceiling(product) : product;
    }

    // So that 700 times 1.4 is the 980 that someone would type.
    private static double WithoutBinaryNoise(double number) => Numbers.Parse(number.ToString("G15", CultureInfo.InvariantCulture))!.Value;
}

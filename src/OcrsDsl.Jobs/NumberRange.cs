using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>The numbers that a setting of a job takes. They are spelt as in scenario files, the same in every locale.</summary>
public sealed class NumberRange
{
    // Past these, a time would overflow and a count of cores is surely a slip.
    private const double MostSeconds = 1e8;
    private const int MostCores = 4096;

    private readonly NumberShape shape;

    private NumberRange(NumberShape shape) => this.shape = shape;

    /// <summary>From 0 to 1.</summary>
    public static NumberRange Fraction { get; } = new(new(0, 1));

    /// <summary>Any number from 0.</summary>
    public static NumberRange Multiple { get; } = new(new(0));

    /// <summary>A time limit.</summary>
    public static NumberRange Seconds { get; } = new(new(0, MostSeconds));

    /// <summary>A seed for draws of demand.</summary>
    public static NumberRange Seed { get; } = new(new(0, int.MaxValue, Whole: true));

    /// <summary>A count of draws.</summary>
    public static NumberRange Draws { get; } = new(StudyFormat.Draws);

    /// <summary>A count of cores.</summary>
    public static NumberRange Cores { get; } = new(new(1, MostCores, Whole: true));

    /// <summary>One share of a study's cells, counted from 0.</summary>
    public static NumberRange Share { get; } = new(new(Whole: true));

    /// <summary>A count of such shares.</summary>
    public static NumberRange Shares { get; } = new(new(1, Limits.StudyCells, Whole: true));

    /// <summary>The number that a text spells, or null once it has been refused.</summary>
    /// <param name="setting">What to call the setting.</param>
    /// <param name="text">What was typed.</param>
    /// <param name="refuse">Takes the reason.</param>
    public double? Read(string setting, string text, Action<string> refuse)
    {
        if (Numbers.Parse(text) is not { } number)
        {
            refuse($"{setting} needs a number, with a point for decimals, but is {Wording.Quote(text)}.");
            return null;
        }

        var faults = new FaultList();
        if (!shape.Admits(number, setting, Place.StartOf(setting), faults))
        {
            refuse(faults.ToList()[0].Message);
            return null;
        }

        return number;
    }
}

using System.Runtime.CompilerServices;

namespace OcrsDsl;

/// <summary>A period, counted from 1. As a method's parameter, it means "for every period of the horizon".</summary>
public readonly record struct Period
{
    internal Period(int number) => Number = number;

    /// <summary>The period's number, which is below 1 before the horizon.</summary>
    [Quantity("", Unit = "period")]
    public int Number { get; }

    /// <summary>A later period.</summary>
    public static Period operator +(Period t, int periods) => Shifted(t.Number + periods);

    /// <summary>An earlier period.</summary>
    public static Period operator -(Period t, int periods) => Shifted(t.Number - periods);

    /// <summary>The period's number.</summary>
    public override string ToString() => Numbers.Exact(Number);

    // An overflow of the stack would end the process with no message.
    private static Period Shifted(int number) =>
        number is > -100 and < 100 || RuntimeHelpers.TryEnsureSufficientExecutionStack()
            ? new(number)
            : throw new ModelException(
                "A method calls itself from period to period without end. Stop it at the edge of the horizon, as with t.Number < 1."
            );
}

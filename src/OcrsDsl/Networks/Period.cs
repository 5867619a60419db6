using System.Runtime.CompilerServices;
using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>A period, counted from 1. As a method's parameter, it means "for every period of the horizon".</summary>
public readonly record struct Period
{
    // So near to the start no recursion over periods can be deep, which spares most shifts a check of the stack.
    private const int NearStart = 100;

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
    private static Period Shifted(int number)
    {
        var isNearStart = number is > -NearStart and < NearStart;
        if (!isNearStart && !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw ModelFaults.EndlessRecursion();
        }

        return new Period(number);
    }
}

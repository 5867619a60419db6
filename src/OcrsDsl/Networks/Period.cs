namespace OcrsDsl;

/// <summary>A period, counted from 1. As a method's parameter, it means "for every period of the horizon".</summary>
public readonly record struct Period
{
    internal Period(int number) => Number = number;

    /// <summary>The period's number, which is below 1 before the horizon.</summary>
    [Quantity("", Unit = "period")]
    public int Number { get; }

    /// <summary>A later period.</summary>
    public static Period operator +(Period t, int periods) => new(t.Number + periods);

    /// <summary>An earlier period.</summary>
    public static Period operator -(Period t, int periods) => new(t.Number - periods);

    /// <summary>The period's number.</summary>
    public override string ToString() => Numbers.Exact(Number);
}

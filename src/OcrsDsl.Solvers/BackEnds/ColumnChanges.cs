namespace OcrsDsl.Solvers;

/// <summary>New profits and bounds for the columns in some of a solver's slots, which are given in increasing order.</summary>
internal sealed record ColumnChanges(int[] Slots, double[] Profit, double[] Lower, double[] Upper)
{
    public int Count => Slots.Length;
}

namespace OcrsDsl.Solvers;

/// <summary>A setting of every switch, and what the best plan with it is like.</summary>
/// <param name="on">Which switches are on.</param>
/// <param name="profit">The plan's profit.</param>
/// <param name="room">How far each switch's condition is from changing.</param>
/// <param name="pressed">The switches whose conditions bind, hardest first.</param>
internal sealed class Pattern(bool[] on, double profit, float[] room, int[] pressed)
{
    public bool[] On => on;

    public double Profit => profit;

    public float[] Room => room;

    public int[] Pressed => pressed;
}

namespace OcrsDsl.Solvers;

/// <summary>A setting of every switch, and what the best plan with it is like.</summary>
/// <param name="On">Which switches are on.</param>
/// <param name="Profit">The plan's profit.</param>
/// <param name="Room">How far each switch's condition is from changing.</param>
/// <param name="Pressed">The switches whose conditions bind, hardest first.</param>
internal sealed record Pattern(bool[] On, double Profit, float[] Room, int[] Pressed)
{
    /// <summary>The setting with some switches the other way.</summary>
    public bool[] Flipping(ReadOnlySpan<int> switches)
    {
        bool[] on = [.. On];
        foreach (var i in switches)
        {
            on[i] = !On[i];
        }

        return on;
    }
}

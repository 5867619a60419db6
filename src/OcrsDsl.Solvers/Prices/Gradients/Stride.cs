using System.Runtime.CompilerServices;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace OcrsDsl.Solvers;

/// <summary>
/// Halpern's iteration: a step goes twice as far as its target, and is then pulled back towards the start of the round, less and less as
/// the round goes on. These are the weights of the three points.
/// </summary>
internal readonly record struct Stride(float OfTarget, float OfLast, float OfAnchor)
{
    /// <summary>The last step of a round stops on its target, which keeps every limit.</summary>
    public static Stride Of(int step, int steps)
    {
        var pull = 1f / (step + 2);
        return step == steps - 1 ? new(1, 0, 0) : new(2 * (1 - pull), -(1 - pull), pull);
    }

    public double Next(double target, double last, double anchor) => (OfTarget * target) + (OfLast * last) + (OfAnchor * anchor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats Next(Floats target, Floats last, Floats anchor) => (OfTarget * target) + (OfLast * last) + (OfAnchor * anchor);
}

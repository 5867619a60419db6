namespace OcrsDsl.Models;

/// <summary>The (T,S) policy.</summary>
[ModelPart]
public sealed partial class PeriodicReview(Network network, Ordering ordering)
{
    /// <summary>Every T periods a port orders up to S, and between reviews it orders nothing.</summary>
    [Constraint]
    private Relation Review(Port port, Period t) =>
        t.Number % network.ReviewPeriod == 0
            ? ordering.Position(port, t) + ordering.Ordered(port, t) == ordering.OrderUpTo(port)
            : ordering.Ordered(port, t) == 0;
}

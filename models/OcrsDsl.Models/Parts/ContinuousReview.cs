namespace OcrsDsl.Models;

/// <summary>The (s,S) policy.</summary>
[ModelPart]
public sealed partial class ContinuousReview(Ordering ordering)
{
    /// <summary>The position below which a port orders.</summary>
    [Variable("s", Unit = "container", Given = nameof(GivenPoint))]
    public partial Variable ReorderPoint(Port port);

    /// <summary>The reorder point is at most the level that an order restores.</summary>
    [Constraint]
    private Relation LevelsInOrder(Port port) => ReorderPoint(port) <= ordering.OrderUpTo(port);

    /// <summary>A port below s orders up to S, and any other orders nothing.</summary>
    [Constraint]
    private Relation Reorder(Port port, Period t) =>
        If(ordering.Position(port, t) < ReorderPoint(port), byAtLeast: 0.001)
            .Then(ordering.Position(port, t) + ordering.Ordered(port, t) == ordering.OrderUpTo(port))
            .Else(ordering.Ordered(port, t) <= 0);

    private static double? GivenPoint(Port port) => port.ReorderPoint;
}

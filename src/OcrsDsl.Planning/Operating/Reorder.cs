using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>Each port below s orders up to S, lane by lane in the supply order, as far as each source's stock lasts.</summary>
/// <param name="meanRented">Mean rentals in training.</param>
/// <param name="supplyOrder">The indices of the lanes to draw on, first to last.</param>
internal sealed class Reorder(LaneRates meanRented, IReadOnlyList<int> supplyOrder) : PublishedRule(meanRented)
{
    /// <summary>The model that it runs on: the optimal one, with the positions that it watches.</summary>
    public static Formulation Formulation { get; } =
        new(Optimal.Formulation.Name, Optimal.Formulation.Summary, [.. Optimal.Formulation.Parts, Ordering.Declared.AsPart]);

    protected override void ShipEmpties(Desk desk)
    {
        var unfilled = desk.Network.Ports.Select(port => OrderOf(port, desk.PositionOf(port))).ToArray();
        foreach (var lane in supplyOrder.Select(index => desk.Network.Lanes[index]))
        {
            var containers = Math.Clamp(unfilled[lane.Destination.Index], 0, desk.StockAt(lane.Origin));
            desk.Ship(lane, containers);
            unfilled[lane.Destination.Index] -= containers;
        }
    }

    private static double OrderOf(Port port, double position)
    {
        var isLow = position <= port.ReorderPoint - Condition.Margin;
        return isLow ? port.OrderUpTo!.Value - position : 0;
    }
}

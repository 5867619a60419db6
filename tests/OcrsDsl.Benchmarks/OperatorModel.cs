using Google.OrTools.LinearSolver;
using MpSolver = Google.OrTools.LinearSolver.Solver;
using MpVariable = Google.OrTools.LinearSolver.Variable;

namespace OcrsDsl.Benchmarks;

/// <summary>The optimal model at fixed prices, written by hand with OR-Tools' own operators. Each port must be its own group.</summary>
internal sealed class OperatorModel : IDisposable
{
    private readonly MpSolver solver = MpSolver.CreateSolver("GLOP");
    private readonly Network network;

    // By lane, and then by period from zero.
    private readonly List<MpVariable[]> rented;
    private readonly List<MpVariable[]> moved;

    private readonly List<LinearExpr> profitTerms = [];

    public OperatorModel(Network network)
    {
        this.network = network;
        rented = [.. network.Lanes.Select(_ => NewByPeriod())];
        moved = [.. network.Lanes.Select(_ => NewByPeriod())];
        foreach (var lane in network.Lanes)
        {
            AddDemandAndMoney(lane);
        }

        foreach (var port in network.Ports)
        {
            var stock = AddStock(port);
            AddSurplusPenalty(port, closingStock: stock[^1]);
        }

        solver.Maximize(profitTerms.ToArray().Sum());
    }

    public int Columns => solver.NumVariables();

    public double BestProfit()
    {
        solver.Solve();
        return solver.Objective().Value();
    }

    public void Dispose() => solver.Dispose();

    private MpVariable NewVariable() => solver.MakeNumVar(0, double.PositiveInfinity, name: "");

    private MpVariable[] NewByPeriod() => [.. network.Periods.Select(_ => NewVariable())];

    private void AddDemandAndMoney(Lane lane)
    {
        var price = lane.GivenPrice.Value;
        var shareWilling = 1 - (price / lane.PriceCap);
        var moveCost = network.RepositioningWeight * lane.Cost;
        foreach (var period in network.Periods)
        {
            var t = period.Number - 1;
            solver.Add(rented[lane.Index][t] <= lane.Demand(period) * shareWilling);
            profitTerms.Add((price * rented[lane.Index][t]) - (moveCost * moved[lane.Index][t]));
        }
    }

    private MpVariable[] AddStock(Port port)
    {
        var stock = NewByPeriod();
        for (var t = 0; t < stock.Length; t++)
        {
            // Adding zero is how a variable becomes an expression.
            var balance = t == 0 ? new LinearExpr() + port.Stock : stock[t - 1] + 0;
            foreach (var lane in port.Inbound.Where(lane => t >= lane.SailingTime))
            {
                balance += Arrivals(lane, t);
            }

            foreach (var lane in port.Outbound)
            {
                balance -= rented[lane.Index][t] + moved[lane.Index][t];
            }

            solver.Add(stock[t] == balance);
        }

        return stock;
    }

    private LinearExpr Arrivals(Lane lane, int t)
    {
        var empties = moved[lane.Index][t - lane.SailingTime];
        return t >= lane.RentalTime ? empties + rented[lane.Index][t - lane.RentalTime] : empties + 0;
    }

    private void AddSurplusPenalty(Port port, MpVariable closingStock)
    {
        var underWay = port.Inbound.SelectMany(UnderWayAtEnd).ToArray().Sum();
        var surplus = NewVariable();
        solver.Add(surplus >= closingStock - port.Stock + underWay);
        profitTerms.Add(-port.Group.Penalty * surplus);
    }

    private IEnumerable<MpVariable> UnderWayAtEnd(Lane lane)
    {
        var rentals = rented[lane.Index][^lane.RentalTime..];
        var empties = moved[lane.Index][^lane.SailingTime..];
        return rentals.Concat(empties);
    }
}

using System.Diagnostics;

namespace OcrsDsl.Solvers;

/// <summary>Solves a problem whose rows are a network. Where rounding leaves it in doubt it stops, so that a general solver can take over.</summary>
internal sealed class NetworkBackEnd : IBackEnd
{
    private readonly int[] rowSigns;
    private readonly Budget budget;
    private readonly Circulation network;
    private readonly NetworkSimplex simplex;
    private readonly Relief relief;
    private bool hasBasis;

    /// <param name="problem">Gives the rows.</param>
    /// <param name="rowSigns">The signs that make them a network.</param>
    /// <param name="budget">Is charged for the work.</param>
    /// <param name="guess">Duals to start from.</param>
    public NetworkBackEnd(LinearProblem problem, int[] rowSigns, Budget budget, double[] guess)
    {
        this.rowSigns = rowSigns;
        this.budget = budget;
        network = new Circulation(rowSigns);
        simplex = new NetworkSimplex(network, budget);
        relief = new Relief(network);
        for (var row = 0; row < problem.Rows; row++)
        {
            ChangeRow(row, problem.RowLower[row], problem.RowUpper[row]);
            network.Tree.Worth[row] = rowSigns[row] * guess[row];
        }
    }

    private double FirstTollShare
    {
        get
        {
            var hasGuess = network.Tree.Worth.AsSpan().ContainsAnyExcept(0);
            var withoutBasis = hasGuess ? NetworkTuning.GuidedToll : NetworkTuning.ColdToll;
            return hasBasis ? NetworkTuning.WarmToll : withoutBasis;
        }
    }

    public void Add(ColumnBatch batch)
    {
        network.Reserve(batch.Count);
        for (var i = 0; i < batch.Count; i++)
        {
            network.Add(NetworkShape.ArcOf(batch, i, rowSigns), batch.Lower[i], batch.Upper[i]);
        }
    }

    public void Change(ColumnChanges changes)
    {
        for (var i = 0; i < changes.Count; i++)
        {
            var arc = network.FirstColumn + changes.Slots[i];
            network.Arcs[arc].Profit = changes.Profit[i];
            SetLimits(arc, changes.Lower[i], changes.Upper[i]);
        }
    }

    public void ChangeRow(int row, double lower, double upper) => SetLimits(arc: row, lower, upper);

    public void Remove(bool[] isRemoved) => throw new UnreachableException("Only extra columns are removed, and a network has none.");

    public Outcome Solve(double floor)
    {
        if (hasBasis)
        {
            network.Revalue();
        }

        var (usualProfit, totalProfit) = SizeOfProfits();
        var firstToll = FirstTollShare * usualProfit;
        hasBasis = true;
        budget.Spend(Work.OfStartingNetwork(network.Count));
        if (!relief.Open(firstToll))
        {
            return Outcome.Stopped;
        }

        // No path can earn more than all arcs together, so at this toll relief is used only where nothing else will do.
        var highestToll = 2 * (totalProfit + network.Tree.Worth.Max(Math.Abs));
        var outcome = EmptyReliefArcs(highestToll);
        relief.Shut();
        if (outcome == Outcome.Optimal)
        {
            outcome = simplex.Run();
        }

        // A cycle that pays without end is rare, and left for a general solver to confirm.
        return outcome == Outcome.Unbounded ? Outcome.Stopped : outcome;
    }

    public void Read(double[] values, double[] duals)
    {
        for (var slot = 0; slot < values.Length; slot++)
        {
            values[slot] = network.Flows[network.FirstColumn + slot].Amount;
        }

        for (var row = 0; row < duals.Length; row++)
        {
            duals[row] = rowSigns[row] * network.Tree.Worth[row];
        }
    }

    public void Dispose() { }

    private Outcome EmptyReliefArcs(double highestToll)
    {
        while (relief.LargestFlow > NetworkTuning.FlowRounding)
        {
            var isLast = relief.Toll > highestToll;
            var outcome = simplex.Run(isRough: !isLast);
            if (outcome != Outcome.Optimal)
            {
                return outcome;
            }

            if (isLast && relief.LargestFlow > NetworkTuning.FlowRounding)
            {
                return relief.LargestFlow > NetworkTuning.ClearShortfall ? Outcome.Infeasible : Outcome.Stopped;
            }

            relief.RaiseToll(NetworkTuning.TollGrowth);
        }

        return Outcome.Optimal;
    }

    private void SetLimits(int arc, double lower, double upper)
    {
        network.Flows[arc].Lower = lower;
        network.Flows[arc].Upper = upper;
    }

    private (double Mean, double Total) SizeOfProfits()
    {
        var total = 0.0;
        foreach (var arc in network.Arcs.AsSpan(network.FirstColumn..network.Count))
        {
            total += Math.Abs(arc.Profit);
        }

        return total > 0 ? (total / (network.Count - network.FirstColumn), total) : (1, 1);
    }
}

using System.Runtime.CompilerServices;

namespace OcrsDsl.Solvers;

/// <summary>
/// Lets the last tree start a solve whose limits have moved. Where a tree arc cannot carry what it would have to, its node sends
/// the rest to the root by a relief arc, at the node's old worth less a toll. A low toll leaves the other worths nearly right, and
/// it is raised until the relief arcs are empty.
/// </summary>
internal sealed class Relief(Circulation network)
{
    private readonly SpanningTree tree = network.Tree;

    // What flows into each node, less what flows out, but for the arc above it.
    private readonly double[] excess = new double[network.Nodes + 1];
    private readonly List<int> relieved = [];

    public double Toll { get; private set; }

    /// <summary>The largest flow on a relief arc.</summary>
    public double LargestFlow => relieved.Select(node => network.Flows[network.ReliefArcOf(node)].Amount).DefaultIfEmpty().Max();

    /// <summary>Finds flows for the tree that keep every limit. False if an arc outside it has no limit to rest on.</summary>
    public bool Open(double toll)
    {
        Toll = toll;
        if (!RestArcsOutsideTree())
        {
            return false;
        }

        var downwards = tree.Downwards();
        for (var i = downwards.Length - 1; i >= 0; i--)
        {
            PassUp(downwards[i]);
        }

        return true;
    }

    public void RaiseToll(double factor)
    {
        foreach (var node in relieved)
        {
            network.Arcs[network.ReliefArcOf(node)].Profit -= (factor - 1) * Toll;
        }

        Toll *= factor;
    }

    /// <summary>Shuts the relief arcs. One that is in the tree gives way to its row's own arc.</summary>
    public void Shut()
    {
        foreach (var node in relieved)
        {
            var arc = network.ReliefArcOf(node);
            network.Flows[arc] = default;
            network.Ways[arc] = 0;
            if (tree.ArcAbove(node) == arc)
            {
                tree.HangFromRoot(node, arc: node);
                network.Ways[node] = 0;
            }
        }

        relieved.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RestArcsOutsideTree()
    {
        Array.Clear(excess);
        var arcs = network.Arcs;
        var flows = network.Flows;
        for (var arc = 0; arc < network.Count; arc++)
        {
            var (from, to, _) = arcs[arc];
            var way = network.Ways[arc];
            if (way == 0 && (IsAbove(from, arc) || IsAbove(to, arc)))
            {
                continue;
            }

            // An arc that is new, or had no room, goes to the limit that pays. Any other stays on its side.
            ref var flow = ref flows[arc];
            var wantsUpper = way == 0 ? network.GainOf(arc) > 0 : way < 0;
            network.Rest(arc, atUpper: double.IsFinite(flow.Upper) && (wantsUpper || !double.IsFinite(flow.Lower)));
            if (!double.IsFinite(flow.Amount))
            {
                return false;
            }

            excess[from] -= flow.Amount;
            excess[to] += flow.Amount;
        }

        return true;
    }

    private bool IsAbove(int node, int arc) => node != tree.Root && tree.ArcAbove(node) == arc;

    private void PassUp(int node)
    {
        var arc = tree.ArcAbove(node);
        var upwards = network.Arcs[arc].From == node ? 1 : -1;
        ref var flow = ref network.Flows[arc];
        var needed = upwards * excess[node];
        flow.Amount = Math.Clamp(needed, flow.Lower, flow.Upper);
        excess[tree.ParentOf(node)] += upwards * flow.Amount;

        var leftOver = upwards * (needed - flow.Amount);
        if (Math.Abs(leftOver) > NetworkTuning.FlowRounding)
        {
            network.Rest(arc, atUpper: needed > flow.Amount);
            Relieve(node, leftOver);
        }
    }

    private void Relieve(int node, double leftOver)
    {
        var arc = network.ReliefArcOf(node);
        var worth = tree.Worth[node];
        var amount = Math.Abs(leftOver);
        network.Arcs[arc] = leftOver > 0 ? new(node, tree.Root, worth - Toll) : new(tree.Root, node, -worth - Toll);

        // Without a limit, two relief arcs could trade with each other for ever while the toll is low.
        network.Flows[arc] = new(Lower: 0, Upper: 2 * amount, amount);
        network.Ways[arc] = 0;
        tree.HangFromRoot(node, arc);
        relieved.Add(node);
    }
}

using System.Runtime.CompilerServices;

namespace OcrsDsl.Solvers;

/// <summary>
/// The primal simplex method on a network. An arc that would pay closes one cycle with the tree, and flow goes round that cycle
/// until some arc on it meets a limit and leaves.
/// </summary>
internal sealed class NetworkSimplex(Circulation network, Budget budget)
{
    private readonly SpanningTree tree = network.Tree;
    private readonly Candidates candidates = new(network);
    private long pivots;

    /// <summary>Improves flows that keep every limit until no arc pays.</summary>
    /// <param name="isRough">Whether it will do that no candidate pays, which saves a look at every arc.</param>
    public Outcome Run(bool isRough = false)
    {
        var stepsBefore = tree.Steps;
        var pricedBefore = candidates.ArcsPriced;
        var mostPivots = NetworkTuning.MostPivotsPerArc * (long)network.Count;
        pivots = 0;

        Outcome? outcome = null;
        while (outcome is null)
        {
            outcome = pivots > mostPivots || budget.IsInterrupted ? Outcome.Stopped : RunAmongCandidates(isRough);
        }

        budget.Spend(Work.OfNetworkSolve(pivots, candidates.ArcsPriced - pricedBefore, tree.Steps - stepsBefore));
        return outcome.Value;
    }

    // Each pivot rounds the worths a little, so only fresh ones may show that nothing pays.
    private Outcome? RunAmongCandidates(bool isRough)
    {
        var leastGain = NetworkTuning.LeastGain + (NetworkTuning.ShareLostInWorths * network.Revalue());
        candidates.Gather(leastGain);

        var most = NetworkTuning.PivotsPerNode * network.Nodes;
        for (var taken = 0; taken <= most; taken++)
        {
            if (candidates.BestOfNextBlock(leastGain) is not { } entering)
            {
                return taken == 0 || isRough ? Outcome.Optimal : null;
            }

            pivots++;
            if (!Pivot(entering))
            {
                return Outcome.Unbounded;
            }
        }

        return null;
    }

    /// <summary>Sends flow round an arc's cycle: down from the apex to its tail, along it, and up from its head. False if nothing stops it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Pivot(int entering)
    {
        var way = network.Ways[entering];
        var arc = network.Arcs[entering];
        var tail = way > 0 ? arc.From : arc.To;
        var head = way > 0 ? arc.To : arc.From;
        var apex = tree.Apex(tail, head);

        // Of the arcs that fill first, the last one round the cycle leaves, which keeps pivots that move nothing from circling.
        ref var flow = ref network.Flows[entering];
        var ownRoom = flow.Upper - flow.Lower;
        var down = Narrowest(tail, apex, isUpwards: false);
        var up = Narrowest(head, apex, isUpwards: true);
        var amount = Math.Min(ownRoom, Math.Min(down.Room, up.Room));
        if (double.IsPositiveInfinity(amount))
        {
            return false;
        }

        if (amount > 0)
        {
            flow.Amount += way * amount;
            Send(tail, apex, -amount);
            Send(head, apex, amount);
        }

        var gain = way * network.GainOf(entering);
        if (up.Room == amount)
        {
            Retire(up.Node, isUpwards: true);
            tree.Exchange(up.Node, inside: head, outside: tail, apex, entering, rise: -gain);
        }
        else if (ownRoom == amount)
        {
            network.Rest(entering, atUpper: way > 0);
            return true;
        }
        else
        {
            Retire(down.Node, isUpwards: false);
            tree.Exchange(down.Node, inside: tail, outside: head, apex, entering, rise: gain);
        }

        network.Ways[entering] = 0;
        return true;
    }

    /// <summary>On the path between a node and the apex, the node whose arc has the least room. Among equals, the last that flow meets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Node, double Room) Narrowest(int bottom, int apex, bool isUpwards)
    {
        var narrowest = bottom;
        var least = double.PositiveInfinity;
        for (var node = bottom; node != apex; node = tree.ParentOf(node))
        {
            var arc = tree.ArcAbove(node);
            ref readonly var flow = ref network.Flows[arc];
            var room = PointsUp(arc, node) == isUpwards ? flow.RoomUp : flow.RoomDown;
            room = double.MaxNative(room, 0);
            if (room < least || (isUpwards && room == least))
            {
                narrowest = node;
                least = room;
            }
        }

        return (narrowest, least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Send(int bottom, int apex, double upwards)
    {
        for (var node = bottom; node != apex; node = tree.ParentOf(node))
        {
            var arc = tree.ArcAbove(node);
            network.Flows[arc].Amount += PointsUp(arc, node) ? upwards : -upwards;
        }
    }

    private void Retire(int node, bool isUpwards)
    {
        var arc = tree.ArcAbove(node);
        network.Rest(arc, atUpper: PointsUp(arc, node) == isUpwards);
    }

    private bool PointsUp(int arcAbove, int node) => network.Arcs[arcAbove].From == node;
}

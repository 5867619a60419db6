using System.Runtime.CompilerServices;

namespace OcrsDsl.Solvers;

/// <summary>The arcs that pay or nearly do. Worths move little from pivot to pivot, so for a while no other arc need be looked at.</summary>
internal sealed class Candidates(Circulation network)
{
    private Candidate[] found = [];
    private int count;
    private int next;
    private int blockSize;

    // An arc that loses less than this is kept. It is corrected at each gathering, towards the number of arcs wanted.
    private double nearness;

    /// <summary>How many arcs have been looked at, as a measure of work.</summary>
    public long ArcsPriced { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(double leastGain)
    {
        var arcs = network.Arcs.AsSpan(0, network.Count);
        var ways = network.Ways.AsSpan(0, arcs.Length);
        var worth = network.Tree.Worth;
        var least = -Math.Max(nearness, leastGain);
        var totalGain = 0.0;
        var paying = 0;
        var isAnyLeftOut = false;
        count = 0;
        for (var arc = 0; arc < arcs.Length; arc++)
        {
            ref readonly var each = ref arcs[arc];
            var gain = ways[arc] * (each.Profit - worth[each.From] + worth[each.To]);
            if (gain <= least)
            {
                isAnyLeftOut = true;
            }
            else if (ways[arc] != 0)
            {
                Add(arc);
                paying += gain > leastGain ? 1 : 0;
                totalGain += double.MaxNative(gain, 0);
            }
        }

        // An arc that leaves the tree is often wanted back soon.
        for (var node = 0; node < network.Nodes; node++)
        {
            Add(network.Tree.ArcAbove(node));
        }

        var hasTooMany = count - paying > NetworkTuning.CandidatesPerNode * network.Nodes;
        if (nearness == 0)
        {
            nearness = NetworkTuning.FirstNearness * totalGain / Math.Max(paying, 1);
        }
        else if (hasTooMany || isAnyLeftOut)
        {
            nearness *= hasTooMany ? 1 / NetworkTuning.NearnessStep : NetworkTuning.NearnessStep;
        }

        ArcsPriced += arcs.Length;
        blockSize = NetworkTuning.BlockSize(count);
        next %= Math.Max(count, 1);
    }

    /// <summary>The arc that gains most in the next block of candidates that has any, or null if none pays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? BestOfNextBlock(double leastGain)
    {
        var all = found.AsSpan(0, count);
        var ways = network.Ways;
        var worth = network.Tree.Worth;
        int? best = null;
        var bestGain = leastGain;
        var priced = 0;
        while (best is null && priced < all.Length)
        {
            var block = all[next..Math.Min(next + blockSize, all.Length)];
            foreach (ref readonly var each in block)
            {
                var gain = ways[each.Number] * (each.Arc.Profit - worth[each.Arc.From] + worth[each.Arc.To]);
                if (gain > bestGain)
                {
                    best = each.Number;
                    bestGain = gain;
                }
            }

            priced += block.Length;
            next = (next + block.Length) % all.Length;
        }

        ArcsPriced += priced;
        return best;
    }

    private void Add(int arc)
    {
        if (count == found.Length)
        {
            Array.Resize(ref found, network.Nodes + (2 * count) + 1);
        }

        found[count++] = new(arc, network.Arcs[arc]);
    }

    private readonly record struct Candidate(int Number, Arc Arc);
}

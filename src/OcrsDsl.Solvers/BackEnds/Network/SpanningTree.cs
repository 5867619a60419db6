using System.Runtime.CompilerServices;

namespace OcrsDsl.Solvers;

/// <summary>The basis of a network: each node hangs from its parent by one arc, and has a worth at which that arc just breaks even.</summary>
internal sealed class SpanningTree
{
    private const int None = -1;

    private readonly Node[] nodes;

    // The nodes that a walk has reached, each after its parent.
    private readonly int[] walked;

    /// <summary>Hangs each node from a root, which comes after them, by the arc of its own number.</summary>
    public SpanningTree(int count)
    {
        Root = count;
        nodes = new Node[count + 1];
        walked = new int[count + 1];
        Worth = new double[count + 1];
        Array.Fill(
            nodes,
            new Node
            {
                Parent = None,
                FirstChild = None,
                Size = 1,
            }
        );
        for (var node = 0; node < count; node++)
        {
            Link(node, Root, arc: node);
        }

        nodes[Root].Size += count;
    }

    public int Root { get; }

    /// <summary>What one more unit at each node would earn. Only differences count, so the root's need not be zero.</summary>
    public double[] Worth { get; }

    /// <summary>How many nodes have been walked, as a measure of work.</summary>
    public long Steps { get; private set; }

    public int ParentOf(int node) => nodes[node].Parent;

    public int ArcAbove(int node) => nodes[node].Arc;

    /// <summary>Every node but the root, each after its parent. It lasts until the next walk.</summary>
    public ReadOnlySpan<int> Downwards() => Walk(Root)[1..];

    /// <summary>Where the paths from two nodes to the root meet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Apex(int first, int second)
    {
        var all = nodes;
        while (first != second)
        {
            // An ancestor has the larger subtree, so the smaller of the two is never the apex.
            if (all[first].Size < all[second].Size)
            {
                first = all[first].Parent;
            }
            else
            {
                second = all[second].Parent;
            }
        }

        return first;
    }

    /// <summary>Hangs a node, with all below it, from the root. No worth changes.</summary>
    public void HangFromRoot(int node, int arc)
    {
        Resize(ParentOf(node), upTo: Root, -nodes[node].Size);
        Unlink(node);
        Link(node, Root, arc);
    }

    /// <summary>Cuts the arc above one node, and hangs what falls off by another arc.</summary>
    /// <param name="cut">The node whose arc leaves.</param>
    /// <param name="inside">The end of the entering arc that is at or below that node.</param>
    /// <param name="outside">Its other end.</param>
    /// <param name="apex">Where the paths from the two ends meet.</param>
    /// <param name="arc">The entering arc.</param>
    /// <param name="rise">By how much the worth of what falls off must rise for that arc to break even.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Exchange(int cut, int inside, int outside, int apex, int arc, double rise)
    {
        var size = nodes[cut].Size;
        Resize(ParentOf(cut), apex, -size);
        Resize(outside, apex, size);
        Unlink(cut);

        var isSmallerPart = 2 * size < nodes.Length;
        Raise(isSmallerPart ? cut : Root, isSmallerPart ? rise : -rise);

        // The path from the new top of the part to its old one turns upside down.
        var node = inside;
        var parent = outside;
        var sizeAbove = 0;
        while (parent != cut)
        {
            var old = nodes[node];
            if (node != cut)
            {
                Unlink(node);
            }

            Link(node, parent, arc);
            nodes[node].Size = size - sizeAbove;
            sizeAbove = old.Size;
            arc = old.Arc;
            parent = node;
            node = old.Parent;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Raise(int top, double rise)
    {
        var worth = Worth;
        foreach (var node in Walk(top))
        {
            worth[node] += rise;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<int> Walk(int top)
    {
        var all = nodes;
        var reached = walked;
        var count = 1;
        reached[0] = top;
        for (var i = 0; i < count; i++)
        {
            for (var child = all[reached[i]].FirstChild; child != None; child = all[child].NextSibling)
            {
                reached[count++] = child;
            }
        }

        Steps += count;
        return reached.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Resize(int from, int upTo, int change)
    {
        for (var node = from; node != upTo; node = nodes[node].Parent)
        {
            nodes[node].Size += change;
        }
    }

    private void Link(int child, int parent, int arc)
    {
        ref var node = ref nodes[child];
        node.Parent = parent;
        node.Arc = arc;
        node.PreviousSibling = None;
        node.NextSibling = nodes[parent].FirstChild;
        if (node.NextSibling != None)
        {
            nodes[node.NextSibling].PreviousSibling = child;
        }

        nodes[parent].FirstChild = child;
    }

    private void Unlink(int child)
    {
        var node = nodes[child];
        if (node.PreviousSibling == None)
        {
            nodes[node.Parent].FirstChild = node.NextSibling;
        }
        else
        {
            nodes[node.PreviousSibling].NextSibling = node.NextSibling;
        }

        if (node.NextSibling != None)
        {
            nodes[node.NextSibling].PreviousSibling = node.PreviousSibling;
        }
    }

    private struct Node
    {
        public int Parent;
        public int Arc;
        public int FirstChild;
        public int NextSibling;
        public int PreviousSibling;

        /// <summary>The nodes at or below it.</summary>
        public int Size;
    }
}

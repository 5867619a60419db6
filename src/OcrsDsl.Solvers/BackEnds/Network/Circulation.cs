namespace OcrsDsl.Solvers;

/// <summary>
/// A network with its flows and its basis. The first arcs are one for each node, to or from the root, which carries its row's
/// activity. Then comes a relief arc for each node, which is shut in any plan, and then an arc for each column.
/// </summary>
internal sealed class Circulation
{
    public Circulation(int[] rowSigns)
    {
        Nodes = rowSigns.Length;
        Tree = new SpanningTree(Nodes);
        Reserve(FirstColumn);
        for (var node = 0; node < Nodes; node++)
        {
            Add(rowSigns[node] > 0 ? new(Tree.Root, node, Profit: 0) : new(node, Tree.Root, Profit: 0), lower: 0, upper: 0);
        }

        for (var node = 0; node < Nodes; node++)
        {
            Add(new(node, Tree.Root, Profit: 0), lower: 0, upper: 0);
        }
    }

    /// <summary>How many nodes there are besides the root.</summary>
    public int Nodes { get; }

    public int FirstColumn => 2 * Nodes;

    /// <summary>How many arcs there are. The arrays may be longer.</summary>
    public int Count { get; private set; }

    public SpanningTree Tree { get; }

    public Arc[] Arcs { get; private set; } = [];

    public ArcFlow[] Flows { get; private set; } = [];

    /// <summary>The way that each arc could move: +1 from its lower limit, -1 from its upper, and 0 if it is in the tree or has no room.</summary>
    public sbyte[] Ways { get; private set; } = [];

    public int ReliefArcOf(int node) => Nodes + node;

    /// <summary>What one more unit on an arc would add to profit.</summary>
    public double GainOf(int arc) => Arcs[arc].Profit - Tree.Worth[Arcs[arc].From] + Tree.Worth[Arcs[arc].To];

    /// <summary>Makes room for more arcs.</summary>
    public void Reserve(int more)
    {
        if (Count + more <= Arcs.Length)
        {
            return;
        }

        var length = Count + more + (Count / 2);
        Arcs = Arcs.Lengthened(length);
        Flows = Flows.Lengthened(length);
        Ways = Ways.Lengthened(length);
    }

    public void Add(Arc arc, double lower, double upper)
    {
        Arcs[Count] = arc;
        Flows[Count] = new(lower, upper, Amount: 0);
        Count++;
    }

    /// <summary>Puts an arc that is outside the tree on one of its limits.</summary>
    public void Rest(int arc, bool atUpper)
    {
        ref var flow = ref Flows[arc];
        flow.Amount = atUpper ? flow.Upper : flow.Lower;

        var way = atUpper ? -1 : 1;
        Ways[arc] = (sbyte)(flow.Lower == flow.Upper ? 0 : way);
    }

    /// <summary>Works every worth out afresh from the tree, with the root's at zero, and returns the largest in size.</summary>
    public double Revalue()
    {
        var worth = Tree.Worth;
        var largest = 0.0;
        worth[Tree.Root] = 0;
        foreach (var node in Tree.Downwards())
        {
            var arc = Arcs[Tree.ArcAbove(node)];
            worth[node] = arc.From == node ? worth[arc.To] + arc.Profit : worth[arc.From] - arc.Profit;
            largest = Math.Max(largest, Math.Abs(worth[node]));
        }

        return largest;
    }
}

namespace OcrsDsl.Scenarios;

/// <summary>The ports as <c>ports</c> declares them, before the fleet and the policy add to them. All three are in one order.</summary>
/// <param name="Declarations">Each port's code and its own mapping, which may have come from a table.</param>
/// <param name="Data">What those say.</param>
/// <param name="Names">Finds a port's position from its code or its name.</param>
internal sealed record DeclaredPorts(IReadOnlyList<Pair> Declarations, IReadOnlyList<PortData> Data, NameIndex Names)
{
    public int Count => Data.Count;

    public Node? OwnStock(int port) => (Declarations[port].Value as Mapping)?["stock"];
}

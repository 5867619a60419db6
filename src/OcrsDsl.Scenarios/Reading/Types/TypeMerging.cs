namespace OcrsDsl.Scenarios;

/// <summary>Lays a type over the rest of the file. It is merged as a child is, except that it cannot take a port away.</summary>
internal static class TypeMerging
{
    /// <param name="common">The file without its types, with its ports as a mapping by code.</param>
    /// <param name="overrides">See <see cref="DeclaredType.Overrides"/>.</param>
    /// <param name="faults">Where faults go.</param>
    public static Mapping Merge(Mapping common, Mapping overrides, FaultList faults)
    {
        if (overrides["ports"] is not Mapping own)
        {
            return Merging.MergeType(common, overrides, faults);
        }

        // So !replace on the ports, or on one of them, drops only the stock.
        var declared = (Mapping)common["ports"]!;
        var inherited = declared with { Pairs = [.. declared.Pairs.Select(port => IsReplaced(port, own) ? WithoutStock(port) : port)] };
        var changes = new Mapping(
            own.Place,
            [.. own.Pairs.Select(port => port with { Value = port.Value with { Override = Override.Merge } })]
        );
        return Merging.MergeType(common.With("ports", inherited), overrides.With("ports", changes), faults);
    }

    private static bool IsReplaced(Pair port, Mapping own) =>
        own.Override == Override.Replace || own[port.Key.Text] is { Override: Override.Replace };

    private static Pair WithoutStock(Pair port) => port.Value is Mapping mapping ? port with { Value = mapping.Without("stock") } : port;
}

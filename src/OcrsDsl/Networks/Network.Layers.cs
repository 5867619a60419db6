using OcrsDsl.Scenarios;

namespace OcrsDsl;

public sealed partial class Network
{
    /// <summary>A network for each container type, with the same ports, lanes and periods. With no types, this one is the only layer.</summary>
    internal IReadOnlyList<Network> Layers { get; }

    /// <summary>The container type whose layer this is, or null.</summary>
    internal ContainerType? Type { get; }

    internal bool HasTypes => Scenario.Types.Count > 0;

    /// <summary>The network of one container type, with its own stock, costs and demand.</summary>
    public Network OfType(string name) =>
        Layers.FirstOrDefault(layer => layer.Type?.Name == name)
        ?? throw ModelFaults.Unknown("type", name, [.. Scenario.Types.Select(type => type.Name)]);

    /// <summary>A network whose every layer has other data.</summary>
    internal Network WithEachLayer(Func<Network, Scenario> change)
    {
        if (!HasTypes)
        {
            return With(change(this));
        }

        var types = Scenario.Types.Zip(Layers, (type, layer) => type with { Scenario = change(layer) });
        return With(Scenario with { Types = [.. types] });
    }

    /// <summary>The same layer as if it had so many containers in all.</summary>
    internal Network WithFleet(double fleet) => new(Scenario, Rules, Type) { Fleet = fleet };

    private IReadOnlyList<Network> MakeLayers() =>
        HasTypes ? [.. Scenario.Types.Select(type => new Network(type.Scenario, Rules, new ContainerType(type.Name, type.Teu)))] : [this];
}

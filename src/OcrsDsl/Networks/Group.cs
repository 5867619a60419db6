using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Ports whose joint gain of containers is penalised. As a method's parameter, it means "for every group".</summary>
public sealed class Group
{
    internal Group(int index, GroupData data, IReadOnlyList<Port> ports)
    {
        Index = index;
        Name = data.Name;
        Penalty = data.Penalty;
        Target = data.Target;
        Ports = ports;
    }

    /// <summary>The key that the scenario uses.</summary>
    public string Name { get; }

    /// <summary>Its ports.</summary>
    [Quantity(@"\mathrm{Ports}")]
    public IReadOnlyList<Port> Ports { get; }

    /// <summary>The charge for each container it gains over the horizon.</summary>
    [Quantity("F", Unit = "money/container")]
    public double Penalty { get; }

    /// <summary>The position above which the penalty is charged, if the scenario gives one in place of the opening position.</summary>
    [Quantity(@"\bar{G}", Unit = "container")]
    public double? Target { get; }

    internal int Index { get; }

    /// <summary>The group's name.</summary>
    public override string ToString() => Name;
}

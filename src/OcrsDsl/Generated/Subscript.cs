using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: the position of a port, lane, period or group in its set.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Subscript
{
    private Subscript(int position) => Position = position;

    internal int Position { get; }

    /// <summary>A port's position.</summary>
    public static implicit operator Subscript(Port port) => new(port.Index);

    /// <summary>A lane's position.</summary>
    public static implicit operator Subscript(Lane lane) => new(lane.Index);

    /// <summary>A period's position.</summary>
    public static implicit operator Subscript(Period t) => new(t.Number - 1);

    /// <summary>A group's position.</summary>
    public static implicit operator Subscript(Group group) => new(group.Index);
}

using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: the position of an index in its set.</summary>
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

    /// <summary>A season's position.</summary>
    public static implicit operator Subscript(Season season) => new(season.Index);

    /// <summary>The position of a member of a rule's own set.</summary>
    public static implicit operator Subscript(SetMember member) => new(member.Index);
}

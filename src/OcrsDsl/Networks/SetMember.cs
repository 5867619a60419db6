namespace OcrsDsl;

/// <summary>A member of a rule's own set. Derive an empty class from it; as a method's parameter, that means "for every member".</summary>
public abstract class SetMember
{
    /// <summary>The key that the scenario uses.</summary>
    public string Name { get; internal set; } = "";

    internal int Index { get; set; }

    /// <summary>The member's name.</summary>
    public sealed override string ToString() => Name;
}

namespace OcrsDsl.Generators;

/// <summary>A part or a rule.</summary>
/// <param name="Class">The class.</param>
/// <param name="IsRule">Whether scenarios switch it on.</param>
/// <param name="Problems">Its mistakes.</param>
internal sealed record Part(ClassInfo Class, bool IsRule, EquatableList<Problem> Problems)
{
    /// <summary>Its constructor's parts by full name, with null for the network; null if it cannot be made at all.</summary>
    public EquatableList<string?>? Needs { get; init; }

    /// <summary>Its sound declarations.</summary>
    public EquatableList<Member> Members { get; init; } = [];

    /// <summary>The signatures of partial methods with a mistake, which still need a body.</summary>
    public EquatableList<string> Unsound { get; init; } = [];

    /// <summary>Whether its code is plainly unable to remember anything from one call to the next.</summary>
    public bool IsStateless { get; init; }

    /// <summary>Whether another rule of the same name is used in its place.</summary>
    public bool GivesWay { get; init; }

    public IEnumerable<Member> In(MemberRole role) => Members.Where(member => member.Role == role);
}

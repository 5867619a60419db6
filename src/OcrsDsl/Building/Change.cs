using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>An addition to, or a replacement of, a declaration of another part.</summary>
/// <param name="Part">The part that makes the change.</param>
/// <param name="Declaration">Its addition or replacement.</param>
/// <param name="TargetPart">The part that is changed.</param>
internal sealed record Change(PartType Part, Declaration Declaration, PartType TargetPart)
{
    public Declaration Target => Declaration.Target!;

    public bool IsReplacement => Declaration.Role != Role.Addition;

    public override string ToString()
    {
        var verb = IsReplacement ? "replaces" : "adds to";
        return $"{Part.Name}.{Declaration.Name} {verb} {TargetPart.Name}.{Target.Name}";
    }
}

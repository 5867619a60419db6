namespace OcrsDsl.Generators;

/// <summary>A method's parameter as an index.</summary>
/// <param name="Kind">Port, Lane, Period, Group, Season, or Member for a member of a rule's own set.</param>
/// <param name="Type">Its type as generated code writes it.</param>
/// <param name="Name">Its name as C# needs it.</param>
internal sealed record IndexParameter(string Kind, string Type, string Name)
{
    public const string MemberKind = "Member";

    public string Set => Kind + "s";

    public bool IsMember => Kind == MemberKind;
}

namespace OcrsDsl.Generators;

/// <summary>How generated code refers to a declaration.</summary>
internal static class MemberCode
{
    public static string InCode(this Member member) => Naming.Escaped(member.Name);

    /// <summary>The field that holds its values.</summary>
    public static string Field(this Member member) => $"_{Naming.Uncapitalised(member.Name)}{member.Role}s";

    public static string Declared(this Member member) => "Declared." + member.InCode();

    public static IEnumerable<string> IndexNames(this Member member) => member.Indices.Select(index => index.Name);

    public static string Arguments(this Member member) => Code.Joined(member.IndexNames());
}

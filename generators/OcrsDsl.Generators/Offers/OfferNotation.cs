using OcrsDsl.Scenarios;

namespace OcrsDsl.Generators;

/// <summary>
/// How an assembly tells other projects what a part declares. Released assemblies hold it, so it can only grow.
/// A row or variable is <c>name:Role</c>, or its name alone in release 1. A parameter or set is
/// <c>name|traits|least|most|whole|required|summary</c>.
/// </summary>
internal static class OfferNotation
{
    private const char BetweenFields = '|';
    private const char BetweenTraits = ',';
    private const char BeforeRole = ':';
    private const int Fields = 7;
    private const string Whole = "whole";
    private const string Required = "required";

    public static IEnumerable<string> Write(IEnumerable<Member> members)
    {
        foreach (var member in members)
        {
            if (member.Takes is { } takes)
            {
                yield return WriteKey(member, takes);
            }
            else if (member.ClaimsName)
            {
                yield return $"{member.Key}{BeforeRole}{member.Role}";
            }
        }
    }

    public static IEnumerable<string> NamesIn(IEnumerable<string> declarations) =>
        declarations.Where(IsRowOrVariable).Select(declaration => declaration.Split(BeforeRole)[0]);

    /// <summary>The role of the row or variable with this name, or null if there is none or the assembly does not say.</summary>
    public static MemberRole? RoleOf(string key, IEnumerable<string> declarations)
    {
        var prefix = key + BeforeRole;
        var found = declarations.FirstOrDefault(declaration => declaration.StartsWith(prefix, StringComparison.Ordinal));
        return Enum.TryParse<MemberRole>(found?.Substring(prefix.Length), out var role) ? role : null;
    }

    public static RuleSchema SchemaOf(string rule, IEnumerable<string> declarations)
    {
        var keys = declarations.Where(declaration => !IsRowOrVariable(declaration)).Select(ReadKey);
        return ParameterTraits.RuleOf(rule, summary: "", [.. keys]);
    }

    private static bool IsRowOrVariable(string declaration) => declaration.IndexOf(BetweenFields) < 0;

    private static string WriteKey(Member member, ParameterForm takes)
    {
        string[] traits = [.. member.Indices.Select(index => index.Set), .. takes.Traits];
        string[] fields =
        [
            member.Key,
            string.Join(BetweenTraits.ToString(), traits),
            Numbers.Exact(takes.AtLeast),
            Numbers.Exact(takes.AtMost),
            takes.IsWhole ? Whole : "",
            takes.IsRequired ? Required : "",
            member.Summary,
        ];
        return string.Join(BetweenFields.ToString(), fields);
    }

    private static DeclaredKey ReadKey(string declaration)
    {
        var fields = declaration.Split([BetweenFields], Fields);
        return new DeclaredKey(Name: fields[0], Summary: fields[6], Traits: fields[1].Split(BetweenTraits))
        {
            AtLeast = Numbers.Parse(fields[2]) ?? double.MinValue,
            AtMost = Numbers.Parse(fields[3]) ?? double.MaxValue,
            Whole = fields[4] == Whole,
            Required = fields[5] == Required,
        };
    }
}

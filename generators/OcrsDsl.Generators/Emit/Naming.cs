using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace OcrsDsl.Generators;

/// <summary>Moves names between C# and scenarios.</summary>
internal static class Naming
{
    // Before a capital that follows a small letter or a digit, or that starts a word after an acronym.
    private const string WordStart = @"(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})";
    private const string BetweenWords = @"[^\p{L}\p{Nd}\p{Mn}\p{Mc}_]+";

    public static string Snake(string name) => Regex.Replace(name.TrimStart('@'), WordStart, "_").ToLowerInvariant();

    public static string Escaped(string identifier) =>
        SyntaxFacts.GetKeywordKind(identifier) == SyntaxKind.None ? identifier : "@" + identifier;

    /// <summary>Any text as an identifier: as it stands where it is one, else its words run together.</summary>
    public static string Identifier(string text)
    {
        var words = Regex.Split(text, BetweenWords).Where(word => word.Length > 0).ToList();
        var joined = words.Count == 1 ? words[0] : string.Concat(words.Select(Capitalised));
        var allowed = new string([.. joined.Where(SyntaxFacts.IsIdentifierPartCharacter)]);
        var startsWell = allowed.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(allowed[0]);
        return startsWell ? Escaped(allowed) : "_" + allowed;
    }

    public static string Capitalised(string word) => word.Length == 0 ? word : char.ToUpperInvariant(word[0]) + word.Substring(1);

    public static string Uncapitalised(string word) => char.ToLowerInvariant(word[0]) + word.Substring(1);

    /// <summary>A name for a generated file, in the characters that the compiler allows.</summary>
    public static string File(string fullName) => fullName.Replace("@", "") + ".g.cs";

    /// <summary>A name for generated code that is none of the user's.</summary>
    public static string Unlike(string name, IEnumerable<string> taken) => taken.Contains(name) ? Unlike(name + "_", taken) : name;
}

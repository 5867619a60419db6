using System.Net;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>Reads documentation comments from the trivia, since the compiler parses them only when a project asks for an XML file.</summary>
internal static class Summaries
{
    private const string CommentStart = "///";

    /// <summary>A symbol's summary as plain text on one line.</summary>
    public static string Of(ISymbol symbol)
    {
        var comment = CommentOf(symbol);
        var element = Regex.Match(comment, "<summary>(.*?)</summary>");
        var summary = element.Success ? element.Groups[1].Value : comment;

        var withReferencesNamed = Regex.Replace(summary, """<\w+ \w+="([^"]*)" ?/>""", "$1");
        var withoutTags = Regex.Replace(withReferencesNamed, @"</?\w[^<>]*>", "");
        var text = WebUtility.HtmlDecode(withoutTags);
        return Regex.Replace(text, @"\s+", " ").Trim();
    }

    private static string CommentOf(ISymbol symbol)
    {
        var trivia = symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax().GetLeadingTrivia().ToFullString());
        var lines = trivia.SelectMany(text => text.Split('\n')).Select(line => line.Trim());
        var commented = lines.Where(line => line.StartsWith(CommentStart, StringComparison.Ordinal));
        return string.Join(" ", commented.Select(line => line.Substring(CommentStart.Length)));
    }
}

using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>What a table may call a type of container.</summary>
internal sealed record TypeNames(string Name, IReadOnlyList<string> Aliases)
{
    private static readonly Regex AfterLength = new(@"(?<=^0?[0-9]{2})(?: ?(?:FT\.?|['\u2019\u2032]))?[ /_-]*");

    /// <summary>A name in capitals without what stands between its length and its kind, so that 40' HC is 40HC.</summary>
    public static string Bare(string spelling) => AfterLength.Replace(spelling, "");
}

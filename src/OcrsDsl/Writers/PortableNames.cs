using System.Text.RegularExpressions;
using static System.FormattableString;

namespace OcrsDsl;

/// <summary>Names for LP and MPS files: plain ASCII, short enough for every reader, and never two alike.</summary>
internal static partial class PortableNames
{
    /// <summary>The variable that carries the profit's constant, since readers disagree on how to write one.</summary>
    public const string One = "constant_one";

    // Readers limit the length of a name.
    private const int Longest = 90;

    // A name that is too long or taken is cut so that # and its position still fit.
    private const int RoomForPosition = 10;

    public static string[] Of(LabelList labels)
    {
        var names = new string[labels.Count];
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { One };
        for (var i = 0; i < names.Length; i++)
        {
            var name = FullName(labels[i]);
            if (name.Length > Longest || taken.Contains(name))
            {
                names[i] = Numbered(name, i);
                continue;
            }

            taken.Add(name);
            names[i] = name;
        }

        return names;
    }

    // The brackets keep a name with no indices from being a keyword, such as "end" or "free".
    private static string FullName(Label label)
    {
        var indices = string.Join(",", label.Indices.Select(NameOf));
        var name = Plain(label.Family.Name);
        var guard = StartOfNumber().IsMatch(name) ? "_" : "";
        return $"{guard}{name}({indices})";
    }

    // Readers of LP files take these for infinity, for "not a number", or for the exponent of the coefficient before.
    [GeneratedRegex("^(inf|nan|e[0-9e]|e$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StartOfNumber();

    private static string NameOf(object index) =>
        index is Lane lane ? $"{Plain(lane.Origin.Code)},{Plain(lane.Destination.Code)}" : Plain(index.ToString()!);

    private static string Numbered(string name, int position)
    {
        var kept = Math.Min(name.Length, Longest - RoomForPosition);
        return Invariant($"{name[..kept]}#{position}");
    }

    private static string Plain(string text) => string.Concat(text.Select(c => char.IsAsciiLetterOrDigit(c) || c == '.' ? c : '_'));
}

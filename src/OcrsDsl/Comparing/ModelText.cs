namespace OcrsDsl;

/// <summary>One variable or row of a model in the text format.</summary>
/// <param name="Section">The section it stands in.</param>
/// <param name="Name">Its name with indices.</param>
/// <param name="Body">What follows the name.</param>
internal sealed record ModelLine(string Section, string Name, string Body)
{
    /// <summary>The declaration it comes from.</summary>
    public string Family => Name[..(Name.IndexOfAny(['[', '.']) is >= 0 and var end ? end : Name.Length)];

    /// <summary>Its coefficients by variable, with its sense and limit or constant under names that no variable has.</summary>
    public Dictionary<string, string> Pieces()
    {
        if (Section == TextFormat.Variables)
        {
            return new() { ["the range"] = Body };
        }

        var pieces = new Dictionary<string, string>();
        var (sign, number) = ("", (string?)null);
        var words = ModelText.Split(Body, ' ').ToList();
        for (var i = 0; i < words.Count; i++)
        {
            if (words[i] is "<=" or ">=" or "=")
            {
                pieces["the limit"] = string.Join(" ", words.Skip(i));
                return pieces;
            }

            if (i == 0 && Section == TextFormat.Profit)
            {
                pieces["the effect"] = words[i];
            }
            else if (words[i] is "+" or "-")
            {
                sign = words[i] == "-" ? "-" : "";
            }
            else if (Numbers.Parse(words[i]) is not null)
            {
                number = words[i];
            }
            else
            {
                (pieces[words[i]], sign, number) = (sign + (number ?? "1"), "", null);
            }
        }

        if (number is not null)
        {
            pieces["the constant"] = sign + number;
        }

        return pieces;
    }
}

/// <summary>Reads the text format back into lines.</summary>
internal static class ModelText
{
    private const int MostBytes = 1 << 30;

    /// <summary>The text of a saved model, or null if the file is something else.</summary>
    public static string? Load(string path)
    {
        var faults = new FaultList();
        var text = new DiskFiles().Open(path, Place.StartOf(path), MostBytes, faults) is { } bytes
            ? TextDecoding.Decode(bytes, path, faults)
            : null;
        faults.ThrowOnError();
        if (!text!.TrimStart().StartsWith("# OcrsDsl model", StringComparison.Ordinal))
        {
            return null;
        }

        return text.TrimStart().StartsWith(TextFormat.Heading, StringComparison.Ordinal)
            ? text
            : throw FaultKind.UnknownFormat.Exception(Place.StartOf(path), "This release reads saved models of format 1 only.");
    }

    /// <summary>The name of the formulation that the text was written from.</summary>
    public static string FormulationOf(string text) => TextDecoding.Lines(text.TrimStart()).First()[TextFormat.Heading.Length..].Trim();

    public static List<ModelLine> Parse(string text, string path)
    {
        var lines = new List<ModelLine>();
        var seen = new HashSet<(string, string)>();
        var (section, number) = ((string?)null, 0);
        foreach (var line in TextDecoding.Lines(text).Select(line => line.Trim()))
        {
            number++;
            if (line is TextFormat.Variables or TextFormat.Profit or TextFormat.Constraints)
            {
                section = line;
            }
            else if (line is "" or ['#', ..])
            {
                continue;
            }
            else if (section is null || Split(line, ':').ToList() is not [var name, var body] || !IsWhole(section, body.Trim()))
            {
                throw FaultKind.Syntax.Exception(
                    new(path, number, 1),
                    "This is not a line of a saved model. Write the file again with 'ocrs export --format text'."
                );
            }
            else if (seen.Add((section, name)))
            {
                lines.Add(new(section, name, body.Trim()));
            }
            else
            {
                throw FaultKind.Repeated.Exception(
                    new(path, number, 1),
                    $"{Wording.Quote(name)} is in the model twice. Write the file again with 'ocrs export --format text'."
                );
            }
        }

        return lines;
    }

    private static bool IsWhole(string section, string body) =>
        (section, Split(body, ' ').Select(word => word.TrimEnd(',')).Where(word => word != "whole").ToList()) switch
        {
            (TextFormat.Profit, ["earn" or "pay", .., not ("+" or "-")]) or (TextFormat.Variables, ["free"]) => true,
            (TextFormat.Constraints, [_, .., "<=" or ">=" or "=", var limit]) => Numbers.Parse(limit) is not null,
            (TextFormat.Variables, [.., "<=" or ">=" or "to", var bound]) => Numbers.Parse(bound) is not null,
            _ => false,
        };

    /// <summary>Splits at a separator that stands outside quoted names.</summary>
    public static IEnumerable<string> Split(string text, char separator)
    {
        var (start, quoted) = (0, false);
        for (var i = 0; i <= text.Length; i++)
        {
            quoted ^= i < text.Length && text[i] == '"';
            if (i < text.Length && (quoted || text[i] != separator))
            {
                continue;
            }

            if (i > start)
            {
                yield return text[start..i];
            }

            start = i + 1;
        }
    }
}

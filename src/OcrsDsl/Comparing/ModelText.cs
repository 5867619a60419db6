namespace OcrsDsl;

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

using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Reads the text format back into lines.</summary>
internal static class ModelText
{
    // A longer text would not fit in a string.
    private const int MostBytes = 1 << 30;

    /// <summary>The text of a saved model, or null if the file is something else.</summary>
    public static string? Load(string path)
    {
        var text = ReadText(path);
        var content = text.TrimStart();
        if (!content.StartsWith(TextFormat.Signature, StringComparison.Ordinal))
        {
            return null;
        }

        if (!content.StartsWith(TextFormat.Heading, StringComparison.Ordinal))
        {
            throw SavedModelFaults.UnknownFormat(path);
        }

        return text;
    }

    /// <summary>The name of the formulation that the text was written from.</summary>
    public static string FormulationOf(string text)
    {
        var firstLine = TextDecoding.Lines(text.TrimStart()).First();
        return firstLine[TextFormat.Heading.Length..].Trim();
    }

    public static List<ModelLine> Parse(string text, string path)
    {
        var lines = new List<ModelLine>();
        var seen = new HashSet<(string Section, string Name)>();
        string? section = null;
        var lineNumber = 0;
        foreach (var content in TextDecoding.Lines(text).Select(line => line.Trim()))
        {
            lineNumber++;
            if (section is null && content.StartsWith(TextFormat.Change, StringComparison.Ordinal))
            {
                lines.Add(ChangeOf(content));
                continue;
            }

            if (content is "" or ['#', ..])
            {
                continue;
            }

            if (content is TextFormat.Variables or TextFormat.Profit or TextFormat.Constraints)
            {
                section = content;
                continue;
            }

            var line = ParseLine(section, content) ?? throw SavedModelFaults.DamagedLine(new Place(path, lineNumber, 1));
            if (!seen.Add(line.Identity))
            {
                throw SavedModelFaults.RepeatedName(new Place(path, lineNumber, 1), line.Name);
            }

            lines.Add(line);
        }

        return lines;
    }

    private static string ReadText(string path)
    {
        var faults = new FaultList();
        var opened = new DiskFiles().Open(path, Place.StartOf(path), MostBytes, faults);
        var text = opened is { } bytes ? TextDecoding.Decode(bytes, path, faults) : null;
        faults.ThrowOnError();
        return text!;
    }

    private static ModelLine ChangeOf(string content)
    {
        var words = content[TextFormat.Change.Length..].Split(' ', 2);
        return new ModelLine(TextFormat.Change, Name: words[0], Body: words[^1]);
    }

    private static ModelLine? ParseLine(string? section, string content)
    {
        if (section is null || QuotedText.Split(content, ':') is not [var name, var body])
        {
            return null;
        }

        var line = new ModelLine(section, name, body.Trim());
        return line.IsWellFormed() ? line : null;
    }
}

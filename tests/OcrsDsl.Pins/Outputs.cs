using System.IO.Compression;
using System.Text.Json;
using System.Xml.Linq;

namespace OcrsDsl.Pins;

/// <summary>What a script may rely on in results: files, columns and their places, sheets, JSON fields and profits.</summary>
internal static class Outputs
{
    public static IEnumerable<Fact> OfFolder(string folder) =>
        WorkingCopy.FilesIn(folder).SelectMany(file => OfFile(file, Path.Combine(folder, file)).Prepend(new($"writes {file}")));

    public static List<Fact> OfJson(string source, string text)
    {
        using var document = JsonDocument.Parse(text);
        var root = document.RootElement;
        List<Fact> facts = [.. Fields(root, path: "").Select(field => new Fact($"{source} field {field}"))];
        if (root.TryGetProperty("profit", out var profit))
        {
            facts.Add(new($"{source} a profit that", profit.GetDouble()));
        }

        return facts;
    }

    private static IEnumerable<Fact> OfFile(string name, string path) =>
        Path.GetExtension(name) switch
        {
            ".csv" => File.ReadLines(path).First().Split(',').Select((heading, i) => new Fact($"{name} column {i + 1} is {heading}")),
            ".xlsx" => Sheets(path).Select(sheet => new Fact($"{name} has the sheet {sheet}")),
            ".json" when !name.StartsWith("cells/", StringComparison.Ordinal) => OfJson($"{name} has", File.ReadAllText(path)),
            _ => [],
        };

    private static IEnumerable<string> Fields(JsonElement value, string path) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => value.EnumerateObject().SelectMany(field => Fields(field.Value, $"{path}.{field.Name}")),
            JsonValueKind.Array => value.EnumerateArray().SelectMany(item => Fields(item, path + "[]")).Prepend($"{path} (Array)"),
            _ => [$"{path} ({value.ValueKind})"],
        };

    private static List<string> Sheets(string path)
    {
        using var archive = ZipFile.OpenRead(path);
        using var workbook = archive.GetEntry("xl/workbook.xml").Open();
        var sheets = XDocument.Load(workbook).Descendants().Where(element => element.Name.LocalName == "sheet");
        return [.. sheets.Select(sheet => sheet.Attribute("name").Value)];
    }
}

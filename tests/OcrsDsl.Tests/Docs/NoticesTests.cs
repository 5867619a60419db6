using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace OcrsDsl.Tests;

/// <summary>Makes the third-party notices from what the tool restores, and from licences/bundled.tsv for what no package declares.</summary>
public class NoticesTests
{
    private const string Notices = "THIRD-PARTY-NOTICES.txt";

    private static readonly JsonNode Assets = JsonNode.Parse(File.ReadAllText(Repository.File("src/OcrsDsl.Cli/obj/project.assets.json")));

    private static readonly string[][] Bundled =
    [
        .. File.ReadLines(Repository.File("licences/bundled.tsv")).Skip(1).Select(line => line.Split('\t')),
    ];

    // A package with nothing to run, such as an analyzer, is not shipped.
    private static IEnumerable<KeyValuePair<string, JsonNode>> ShippedPackages =>
        Assets["targets"]
            ["net10.0"]
            .AsObject()
            .Where(library => (string)library.Value["type"] == "package")
            .Where(library => library.Value["runtime"] is not null || library.Value["runtimeTargets"] is not null);

    private static Notice NoticeOf(string package)
    {
        var path = (string)Assets["libraries"][package]["path"];
        var folder = Assets["packageFolders"].AsObject().Select(root => Path.Combine(root.Key, path)).First(Directory.Exists);
        var fields = XDocument.Load(Directory.GetFiles(folder, "*.nuspec").Single()).Descendants().ToLookup(field => field.Name.LocalName);
        string Field(string name) => fields[name].FirstOrDefault()?.Value;

        var source = (string)fields["repository"].FirstOrDefault()?.Attribute("url") ?? Field("projectUrl");
        return new(package.Replace('/', ' '), Field("license"), Field("copyright") ?? "Copyright " + Field("authors"), source);
    }

    [Fact]
    public void Every_native_library_has_a_notice()
    {
        var files = ShippedPackages
            .SelectMany(package => package.Value["runtimeTargets"]?.AsObject() ?? [])
            .Select(file => Path.GetFileName(file.Key))
            .ToList();
        Assert.Contains("highs.dll", files);
        Assert.All(files, file => Assert.Contains(Bundled, row => row[1] != "" && Regex.IsMatch(file, row[1])));
    }

    [Fact]
    public void The_notices_are_current()
    {
        List<Notice> notices =
        [
            .. ShippedPackages.Select(package => NoticeOf(package.Key)),
            .. Bundled.Select(row => new Notice(row[0], row[2], row[3], row[4])),
        ];
        var sections = notices.GroupBy(notice => notice.Licence).OrderBy(section => section.Key, StringComparer.Ordinal);
        var text = $"""
            Third-party notices

            OcrsDsl is distributed with, or depends on, the works below, unchanged. They are grouped by licence, each group followed
            by the text of its licence. The source code of each is at the address given. The downloads also hold the .NET runtime,
            whose own licence and notices lie in their folder dotnet.

            {string.Join("\n", sections.Select(Section))}
            """;
        if (Environment.GetEnvironmentVariable("OCRS_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(Repository.File(Notices), text);
        }

        Assert.Equal(text, File.ReadAllText(Repository.File(Notices)));
    }

    private static string Section(IGrouping<string, Notice> notices)
    {
        var entries = notices.Select(notice => $"{notice.Name}\n    {notice.Copyright}\n    {notice.Source}\n");
        var licence = File.ReadAllText(Repository.File($"licences/{notices.Key}.txt"));
        return $"======== {notices.Key} ========\n\n{string.Concat(entries)}\n{licence}";
    }

    private sealed record Notice(string Name, string Licence, string Copyright, string Source);
}

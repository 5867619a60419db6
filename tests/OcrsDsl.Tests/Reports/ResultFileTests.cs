using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;
using Excel = DocumentFormat.OpenXml.Spreadsheet;

namespace OcrsDsl.Tests;

public sealed class ResultFileTests : IDisposable
{
    private static readonly string[] Names = ["<b>A&B</b>", "=1+1", "a\"b", "$(x)", "x_{y}"];

    private readonly Scratch scratch = new();
    private readonly string awkward;

    public ResultFileTests()
    {
        var list = string.Join(", ", Names.Select(YamlText.Name));
        awkward = scratch.Write(
            "awkward.yaml",
            $$"""
            name: "<script>alert(1)</script>"
            periods: 3
            ports: [{{list}}]
            fleet: { periods_of_demand: 0.5 }
            groups: { "@all": { ports: [{{list}}], penalty: 1 } }
            cost: 2
            sailing_time: 1
            demand: { mean: 10, stddev: 2 }
            """
        );
    }

    public void Dispose() => scratch.Dispose();

    private string Written(string command)
    {
        var study = scratch.Write(
            "a.study.yaml",
            "base: awkward.yaml\ntraining_draws: 1\ntest_draws: 2\neffort: 0.002\n"
                + "axes: { \"<b>axis\": { \"../=x\": {}, \"$(x)\": { periods: 2 } } }"
        );
        ToolRun.Printed(
            command switch
            {
                "solve" => ["solve", awkward, "--model", "continuous", "--effort", "0.01", "--out", scratch["out"]],
                "simulate" => ["simulate", awkward, "--runs", "2", "--training", "1", "--out", scratch["out"]],
                _ => ["study", study, "--out", scratch["out"]],
            }
        );
        return File.ReadAllText(scratch["out/report.html"]);
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("simulate")]
    [InlineData("study")]
    public void Text_stays_text_and_the_report_needs_no_network(string command)
    {
        var html = Written(command);
        Assert.DoesNotMatch("<script|<b>A&|<b>axis|https?:|src=|href=|NaN", html);
        Assert.NotEmpty(Regex.Matches(html, "<svg.*?</svg>", RegexOptions.Singleline).Select(svg => XElement.Parse(svg.Value)).ToList());
        var ids = Regex.Matches(html, " id=\"(.*?)\"").Select(id => id.Groups[1].Value).ToList();
        Assert.Equal(ids.Count, ids.Distinct().Count());
        Assert.All(Regex.Matches(html, @"url\(#(.*?)\)"), use => Assert.Contains(use.Groups[1].Value, ids));

        var prices = File.ReadAllText(scratch["out/prices.csv"]);
        Assert.Contains("'=1+1,\"a\"\"b\"", prices);
        Assert.DoesNotMatch("(?m)(^|,)[=@]", prices);

        using var workbook = SpreadsheetDocument.Open(scratch["out/results.xlsx"], false);
        Assert.Empty(new OpenXmlValidator().Validate(workbook).Select(error => error.Description));
        var cells = workbook.WorkbookPart.WorksheetParts.SelectMany(sheet => sheet.Worksheet.Descendants<Excel.Cell>()).ToList();
        Assert.All(cells, cell => Assert.Null(cell.CellFormula));
        Assert.Subset(cells.Select(cell => cell.InnerText).ToHashSet(), Names.ToHashSet());
        Assert.All(Directory.GetFileSystemEntries(scratch.Folder), entry => Assert.Matches("out$|yaml$", entry));
    }

    [Fact]
    public void A_plan_report_answers_its_questions_in_order_and_names_the_ports()
    {
        var html = Written("solve");
        Assert.Equal(
            ["What will I", "What do I", "What moves where?", "How do stock", "What is one"],
            Regex.Matches(html, "<h2>(.*?)</h2>").Select(heading => string.Join(" ", heading.Groups[1].Value.Split(' ').Take(3)))
        );
        var labels = Regex
            .Matches(html, "<text[^>]*>(.*?)</text>")
            .Select(text => WebUtility.HtmlDecode(text.Groups[1].Value).Replace("\u200B", ""))
            .ToHashSet();
        Assert.Subset(
            labels,
            Names.SelectMany(origin => Names.Except([origin]).Select(destination => $"{origin} → {destination}")).ToHashSet()
        );
    }

    [Fact]
    public void The_table_of_prices_reads_back_as_a_scenario_table()
    {
        var first = ToolRun.Printed("solve", awkward, "--out", scratch["out"]);
        Assert.Equal(
            first.Split('\n')[2],
            ToolRun.Printed("solve", scratch.Write("fixed.yaml", "extends: awkward.yaml\nprices: out/prices.csv")).Split('\n')[2]
        );
    }

    [Fact]
    public void A_full_disk_keeps_every_earlier_file()
    {
        var folder = new OutputFolder(scratch["out"]);
        folder.Replace([OutputFile.Text("a.csv", output => output.Write("old"))]);
        var failure = Assert.Throws<UsageException>(() =>
            folder.Replace([
                OutputFile.Text("a.csv", output => output.Write("new")),
                new("b.csv", _ => throw new IOException("No space left on device")),
            ])
        );
        Assert.Contains("No space left on device. Earlier results there are kept", failure.Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch["out"]))));
    }

    [Fact]
    public void A_folder_that_cannot_be_made_is_refused_before_solving()
    {
        var run = ToolRun.Of("solve", awkward, "--out", Path.Combine(awkward, "below"));
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains("Cannot write to", run.Errors);
    }
}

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
    private static readonly string[] Names = ["<b>A&B</b>", "=1+1", "a\"b", "a,b", "x_{y}"];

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
            calendar: { start: 2027-01-04 }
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

    private static string WithoutQuotedCommas(string table) =>
        Regex.Replace(File.ReadAllText(table), "\"[^\"]*\"", quoted => quoted.Value.Replace(",", " "));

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
                "compare" => ["compare", awkward, scratch.Write("dearer.yaml", "extends: awkward.yaml\ncost: 3"), "--out", scratch["out"]],
                "simulate" => ["simulate", awkward, "--runs", "2", "--training", "1", "--out", scratch["out"]],
                _ => ["study", study, "--out", scratch["out"]],
            }
        );
        return File.ReadAllText(scratch["out/report.html"]);
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("compare")]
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

        var prices = File.ReadAllText(scratch[command == "compare" ? "out/price_changes.csv" : "out/prices.csv"]);
        Assert.Contains("'=1+1,\"a\"\"b\"", prices);
        Assert.All(Directory.GetFiles(scratch["out"], "*.csv"), table =>
            Assert.DoesNotMatch("(?m)(^|,)\"?[=@]", WithoutQuotedCommas(table))
        );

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
            ["What do I", "What will I", "What do I", "What moves where?", "How do stock", "Where is a", "What is one"],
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
    public void A_file_that_is_open_elsewhere_is_named_and_nothing_is_replaced()
    {
        ToolRun.Printed("solve", awkward, "--out", scratch["out"]);
        var before = Directory.GetFiles(scratch["out"]).ToDictionary(file => file, File.ReadAllBytes);
        var dearer = scratch.Write("dearer.yaml", "extends: awkward.yaml\ncost: 3");
        using (File.Open(scratch["out/results.xlsx"], FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            var run = ToolRun.Of("solve", dearer, "--out", scratch["out"]);
            Assert.Equal(2, run.Status);
            Assert.Contains("results.xlsx' is open in another program, such as Excel. Nothing was replaced.", run.Errors);
        }

        Assert.Equal(before, Directory.GetFiles(scratch["out"]).ToDictionary(file => file, File.ReadAllBytes));
    }

    [Fact]
    public void A_file_that_cannot_be_put_in_place_brings_the_earlier_ones_back()
    {
        static OutputFile Saying(string name, string text) => OutputFile.Text(name, output => output.Write(text));
        IEnumerable<OutputFile> WithLastSuccessorLost()
        {
            yield return Saying("a.csv", "new");
            yield return Saying("fresh.csv", "new");
            yield return Saying("z.csv", "new");
            File.Delete(Directory.GetFiles(scratch["out"], "z.csv.*.tmp").Single());
        }

        var folder = new OutputFolder(scratch["out"]);
        folder.Replace([Saying("a.csv", "old"), Saying("z.csv", "old")]);
        var failure = Assert.Throws<UsageException>(() => folder.Replace(WithLastSuccessorLost()));
        Assert.Contains("z.csv", failure.Message);
        Assert.Equal(["old", "old"], Directory.GetFiles(scratch["out"]).Select(File.ReadAllText));
    }

    [Fact]
    public void Only_a_table_with_a_character_outside_ascii_has_a_byte_order_mark()
    {
        ToolRun.Printed("solve", scratch.Write("named.yaml", "extends: awkward.yaml\nname: São Paulo"), "--out", scratch["out"]);
        var marked = Directory.GetFiles(scratch["out"]).Where(file => File.ReadAllBytes(file) is [0xEF, 0xBB, 0xBF, ..]);
        Assert.Equal(["summary.csv"], marked.Select(Path.GetFileName));
    }

    [Fact]
    public void The_workbook_opens_with_the_actions_in_real_dates_and_numbers()
    {
        ToolRun.Printed("solve", awkward, "--out", scratch["out"]);
        using var workbook = SpreadsheetDocument.Open(scratch["out/results.xlsx"], false);
        var book = workbook.WorkbookPart;
        var first = book.Workbook.Sheets.Elements<Excel.Sheet>().First();
        var sheet = ((WorksheetPart)book.GetPartById(first.Id)).Worksheet;
        var styles = book.WorkbookStylesPart.Stylesheet;
        Excel.Cell CellAt(string reference) => sheet.Descendants<Excel.Cell>().Single(cell => cell.CellReference == reference);
        string FormatAt(string reference)
        {
            var id = styles.CellFormats.Elements<Excel.CellFormat>().ElementAt((int)CellAt(reference).StyleIndex.Value).NumberFormatId;
            return styles.NumberingFormats.Elements<Excel.NumberingFormat>().Single(format => format.NumberFormatId == id).FormatCode;
        }

        // 4 January 2027 is 46,391 days after 30 December 1899.
        Assert.Equal("actions", first.Name);
        Assert.Equal(("date", "46391", "yyyy-mm-dd"), (CellAt("C1").InnerText, CellAt("C2").InnerText, FormatAt("C2")));
        Assert.Equal(("amount", "#,##0.00"), (CellAt("H1").InnerText, FormatAt("H2")));
        Assert.Equal($"A1:N{sheet.Descendants<Excel.Row>().Count()}", sheet.GetFirstChild<Excel.AutoFilter>().Reference);
        Assert.Equal(Excel.PaneStateValues.Frozen, sheet.Descendants<Excel.Pane>().Single().State.Value);
    }

    [Fact]
    public void A_folder_that_cannot_be_made_is_refused_before_solving()
    {
        var run = ToolRun.Of("solve", awkward, "--out", Path.Combine(awkward, "below"));
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains("Cannot write to", run.Errors);
    }
}

using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class FaultReportTests : ReaderTest
{
    [Fact]
    public void Every_fault_is_reported_in_one_pass_with_exit_status_2()
    {
        var path = Save(
            Table("mean", "from,to,n\nNB,XX,1\nLA,NB,-1\n").Replace("cost: 2", "cost: two", StringComparison.Ordinal)
                + "nmae: x\nprice_sensitivity: 2\n"
        );
        var run = ToolRun.Of("solve", path);
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Equal(
            [
                $"{path}(4,7): error OCRS0114",
                $"{path}(7,1): error OCRS0110",
                $"{path}(8,20): error OCRS0115",
                $"{Files["t.csv"]}(2,4): error OCRS0120",
                $"{Files["t.csv"]}(3,7): error OCRS0115",
            ],
            run.Errors.TrimEnd().Split('\n').Select(line => line[..(line.IndexOf(" OCRS", StringComparison.Ordinal) + 9)])
        );
    }

    [Fact]
    public void A_warning_goes_to_standard_error_and_stops_nothing()
    {
        var run = ToolRun.Of("check", Save(With("sailing_time: 3")));
        Assert.Equal(0, run.Status);
        Assert.Contains("(1,10): warning OCRS0152", run.Errors, StringComparison.Ordinal);
        Assert.Contains("no errors", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_terminal_gets_the_line_and_a_caret()
    {
        string[] arguments = ["check", Save(With("cost: two"))];
        Assert.EndsWith("\n    4 | cost: two\n      |       ^\n", ToolRun.Of(arguments, onTerminal: true).Errors, StringComparison.Ordinal);
        Assert.Single(ToolRun.Of(arguments).Errors.TrimEnd().Split('\n'));
    }

    [Fact]
    public void The_caret_allows_for_wide_letters_and_tabs()
    {
        var fault = Refused(Table("mean", "from\tto\tn\n釜山\tLA\tx\n").Replace("SH", "釜山", StringComparison.Ordinal), "OCRS0114 2:7");
        Assert.Equal("    2 | 釜山 LA x\n      |         ^", FaultExcerpt.Of(fault));
    }

    [Fact]
    public void A_long_line_is_cut_around_the_caret()
    {
        var lines = FaultExcerpt.Of(Refused(With($"cost: {new string(' ', 300)}two"), "OCRS0114 4:307")).Split('\n');
        Assert.Equal("two", lines[0][(lines[1].Length - 1)..]);
        Assert.InRange(lines[0].Length, 0, 110);
    }

    [Fact]
    public void A_workbook_has_no_line_to_show() =>
        Assert.Null(FaultExcerpt.Of(Refused(Table("mean", "t.xlsx", SampleWorkbook.Of("from|to|n\nNB|LA|x")), "OCRS0114 2:3")));

    [Fact]
    public void A_flood_is_summed_up_and_hides_no_other_fault()
    {
        var faults = Read(Table("mean", $"from,to,n\n{string.Concat(Enumerable.Repeat("NB,XX,1\n", 500))}NB,LA,x\n")).Faults;
        Assert.Equal(22, faults.Count);
        Is(faults[20], "OCRS0114 502:7");
        Is(faults[21], "OCRS0120 22:4", "480 more", "as far as line 501");
    }
}

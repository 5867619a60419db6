namespace OcrsDsl.Tests;

public sealed class WorkbookTests : ReaderTest
{
    private const string Long = "From|To|Demand\nNB|LA|1.625\nLA|NB|2";
    private const string Other = "From|To|Demand\nSH|LA|9";

    [Theory]
    [InlineData(Long)]
    [InlineData("\n|Demand 2025\n\n|To|From|Note|TEU\n| la |NB|peak|1.625\n\n|NB|LA||'2\n|Total|||3.625")]
    [InlineData("Title\n|NB|LA\nNB|-|1.625\nLA|2")]
    public void A_sheet_is_long_or_a_matrix_and_a_stored_number_is_never_ambiguous(string cells) =>
        Assert.Equal("NB>LA=1.625 LA>NB=2", Means(Clean(Book("", new SampleSheet("Sheet1", cells)))));

    [Theory]
    [InlineData("from|to|week|n\nNB|LA|1|3\nNB|LA|2|4")]
    [InlineData("from|to|1|2\nNB|LA|3|4")]
    public void A_series_is_long_or_wide(string cells) =>
        Assert.Equal("NB>LA=3/4", Series(Clean(Table("series", "t.xlsx", SampleWorkbook.Of(cells)))));

    [Fact]
    public void A_merged_origin_belongs_to_each_of_its_rows() =>
        Assert.Equal("NB>LA=1 NB>SH=2", Means(Clean(Book("", new SampleSheet("Sheet1", "from|to|n\nNB|LA|1\n|SH|2", Merged: "A2:A3")))));

    [Fact]
    public void The_sheet_is_the_one_named_or_the_only_one_that_fits()
    {
        var namedByOption = Clean(Book("sheet: high season", new("Low", Long), new("High season", Other)));
        Assert.Equal("SH>LA=9", Means(namedByOption));

        var namedAfterKey = Clean(Book("", new("Cost", Long), new("Mean", Other)));
        Assert.Equal("SH>LA=9", Means(namedAfterKey));

        var onlyVisibleFit = Clean(Book("", new("Notes", "Read me"), new("Old", Long, Hidden: true), new("New", Other)));
        Assert.Equal("SH>LA=9", Means(onlyVisibleFit));
    }

    [Fact]
    public void A_sheet_is_never_guessed_in_silence()
    {
        const string UnknownHeadings = "Her|Hin|n\nNB|LA|1";
        Refused(Book("", new("Low", Long), new("High", Other)), "OCRS0130 6:17", "'Low', 'High'", "sheet: Low");
        Refused(Book("sheet: Hihg", new("Low", Long), new("High", Other)), "OCRS0130 6:40", "Did you mean 'High'?");
        Refused(Book("", new("Cost", Long), new("Mean", UnknownHeadings)), "OCRS0130 1:1", "Cannot find the header");

        var dataOnBoth = Book("", new("Cost", Long), new("Volumes", UnknownHeadings));
        Warned(dataOnBoth, "OCRS0153 6:17", "from the sheet 'Cost', and not from 'Volumes'");
    }

    [Theory]
    [InlineData("#N/A", "OCRS0114", "an error")]
    [InlineData("=1+1", "OCRS0114", "no saved result")]
    [InlineData("many", "OCRS0114", "'many'")]
    [InlineData("'1,600", "OCRS0117", "1600 or 1.6")]
    [InlineData("-4", "OCRS0115", "at least 0")]
    public void A_fault_has_its_sheet_row_and_column(string cell, string id, string cause) =>
        Refused(Book("", new SampleSheet("Sheet1", $"\nfrom|to|n\nLA|NB|1\nNB|LA|{cell}")), id + " 4:3", cause, "sheet 'Sheet1'");

    [Fact]
    public void An_error_in_a_matrix_is_not_passed_over() =>
        Warned(Book("", new SampleSheet("Sheet1", "|NB|LA\nNB|-|#N/A\nLA|2|-")), "OCRS0153 2:3", "error cell", "NB>LA");

    [Fact]
    public void A_damaged_workbook_is_said_to_be() =>
        Refused(Table("mean", "t.xlsx", SampleWorkbook.Of(Long)[..400]), "OCRS0101 6:17", "damaged");

    private string Book(string options, params SampleSheet[] sheets) => Table("mean", "t.xlsx", SampleWorkbook.Of(sheets), options);
}

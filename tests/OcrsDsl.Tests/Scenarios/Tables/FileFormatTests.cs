using System.IO.Compression;
using System.Text;

namespace OcrsDsl.Tests;

/// <summary>Workbooks that are not plain .xlsx, and formulas that give no number.</summary>
public sealed class FileFormatTests : ReaderTest
{
    private const string Long = "from|to|mean\nNB|LA|40\n";

    [Fact]
    public void A_row_of_errors_is_not_dropped()
    {
        var faults = Read(Book(SampleWorkbook.Of(Long + "#REF!|#REF!|#REF!"))).Faults;
        Is(faults[0], "OCRS0120 3:1", "row 3", "'#REF!'");
    }

    [Fact]
    public void Formulas_filled_down_past_the_data_are_no_rows()
    {
        Assert.Equal("NB>LA=40", Means(Clean(Book(SampleWorkbook.Of(Long + "||#DIV/0!")))));
        Assert.Equal("NB>LA=40", Means(Warned(Book(SampleWorkbook.Of(Long + "#N/A|#N/A|#N/A")), "OCRS0153 3:1", "only errors")));
    }

    [Fact]
    public void A_zero_that_was_never_calculated_is_refused()
    {
        static byte[] AwaitingCalculation(string cells) =>
            Edited(SampleWorkbook.Of(cells), xml => xml.Replace("</x:sheets>", "</x:sheets><x:calcPr fullCalcOnLoad=\"1\"/>"));

        Refused(Book(AwaitingCalculation(Long + "LA|NB|=C2/4=0")), "OCRS0114 3:3", "never calculated");
        Assert.Equal("NB>LA=40", Means(Clean(Book(SampleWorkbook.Of(Long + "LA|NB|=C2*0=0")))));
        Assert.Equal("NB>LA=40 SH>NB=10", Means(Clean(Book(AwaitingCalculation(Long + "LA|NB|=C2*0=0\nSH|NB|=C2/4=10")))));
        Refused(Book(SampleWorkbook.Of("|NB|LA\nNB|-|=1+1\nLA|2|-")), "OCRS0114 2:3", "never calculated");
    }

    [Fact]
    public void Strict_Open_XML_is_read()
    {
        static string Strict(string xml) =>
            xml.Replace("schemas.openxmlformats.org/spreadsheetml/2006/main", "purl.oclc.org/ooxml/spreadsheetml/main")
                .Replace(
                    "schemas.openxmlformats.org/officeDocument/2006/relationships",
                    "purl.oclc.org/ooxml/officeDocument/relationships"
                );

        Assert.Equal("NB>LA=40", Means(Clean(Book(Edited(SampleWorkbook.Of(Long), Strict)))));
    }

    [Fact]
    public void OpenDocument_is_read()
    {
        const string Content = """
            <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
              xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
              xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0">
              <s:style s:name="hidden"><s:table-properties t:display="false"/></s:style>
              <t:table t:name="Mean" t:style-name="hidden"><t:table-row><t:table-cell><x:p>old</x:p></t:table-cell></t:table-row></t:table>
              <t:table t:name="Plan">
                <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
                <t:table-row>
                  <t:table-cell><x:p>from</x:p></t:table-cell><t:table-cell><x:p>to</x:p></t:table-cell>
                  <t:table-cell><x:p>1</x:p></t:table-cell><t:table-cell><x:p>2</x:p></t:table-cell>
                </t:table-row>
                <t:table-row>
                  <t:table-cell t:number-rows-spanned="2"><x:p>NB</x:p></t:table-cell>
                  <t:table-cell><o:annotation><x:p>busy</x:p></o:annotation><x:p>Los<x:s/>Angeles</x:p></t:table-cell>
                  <t:table-cell o:value-type="float" o:value="1.625" t:number-columns-repeated="2"><x:p>1,6</x:p></t:table-cell>
                </t:table-row>
                <t:table-row>
                  <t:covered-table-cell/><t:table-cell><x:p>SH</x:p></t:table-cell>
                  <t:table-cell o:value="3"/><t:table-cell o:value="4"/><t:table-cell t:number-columns-repeated="16380"/>
                </t:table-row>
                <t:table-row t:number-rows-repeated="1048571"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
              </t:table>
            </o:document-content>
            """;
        Assert.Equal("NB>LA=1.625/1.625 NB>SH=3/4", Series(Clean(Table("series", "t.ods", Zip("content.xml", Content)))));

        var endless = Content.Replace("<t:table-row>", "<t:table-row t:number-rows-repeated=\"2000000000\">");
        Refused(Table("series", "t.ods", Zip("content.xml", endless)), "OCRS0103 6:19", "20,000,000 cells");
    }

    [Fact]
    public void An_HTML_table_is_read_whatever_its_name()
    {
        const string Html = """
            <HTML><head><style>td { color: red }</style></head><body><table>
            <tr><th colspan=3>Demand &amp; supply</th></tr><!-- <tr><td>NB<td>LA<td>9 -->
            <tr><th>From<th>To<th>Mean
            <tr><td rowspan="2"><b>NB</b></td><td>Los&nbsp;Angeles</td><td x:num>1,600.5</td></tr><tr><td>SH</td><td>2</td></tr>
            </table></body></HTML>
            """;
        Assert.Equal("NB>LA=1600.5 NB>SH=2", Means(Clean(Table("mean", "t.xls", Encoding.UTF8.GetBytes(Html)))));
        Refused(Table("mean", "t.xls", Encoding.UTF8.GetBytes(Html.Replace(">2<", ">x<"))), "OCRS0114 4:3", "'x'");
    }

    [Theory]
    [InlineData("xl/workbook.bin", ".xlsb")]
    [InlineData("Index/Document.iwa", "Numbers")]
    [InlineData("demand.csv", "zip archive")]
    public void A_zip_of_another_format_is_named(string part, string format) =>
        Assert.DoesNotContain("damaged", Refused(Book(Zip(part, "")), "OCRS0101 6:17", format).Message);

    [Theory]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("<?xml version=\"1.0\"?><Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\">", "XML Spreadsheet 2003")]
    public void Text_of_another_format_is_named(string text, string format) => Refused(Table("mean", text), "OCRS0101 6:17", format);

    private static byte[] Zip(string part, string content) => Zip([new(part, content)]);

    private static byte[] Zip(IEnumerable<KeyValuePair<string, string>> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, content) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static byte[] Edited(byte[] workbook, Func<string, string> edit)
    {
        using var zip = new ZipArchive(new MemoryStream(workbook));
        return Zip(zip.Entries.ToDictionary(part => part.FullName, part => edit(new StreamReader(part.Open()).ReadToEnd())));
    }

    private string Book(byte[] bytes) => Table("mean", "t.xlsx", bytes);
}

using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class PortListTests : ReaderTest
{
    // Without stock at any port, a scenario needs a fleet to read with no warning.
    private const string Fleet = "fleet: { periods_of_demand: 1 }\n";

    [Theory]
    [InlineData("port,name,inland_time,stock\nNB,Ningbo,1,1600.5\nLA,Los Angeles,0,7\nSH,,-,-\n", "ports.csv")]
    [InlineData(
        "Ports, 2025\n\nOpening stock;Country;UN/LOCODE;Inland;Port name\n"
            + "1.600,5;CN;NB;1;Ningbo\n7;US;LA;0;Los\u00A0Angeles\n0;CN;SH;0;\n1.607,5;;Total;;\n",
        "ports.csv"
    )]
    [InlineData(
        "Hafen\tname\tinland\tstock\nNB\tNingbo\t1\t1600.5\nLA\tLos Angeles\t0\t7\nSH\t-\t0\t0\n",
        "{ file: ports.csv, port: Hafen }"
    )]
    public void Ports_come_from_a_table(string text, string source)
    {
        var ningbo = new PortData("NB")
        {
            Name = "Ningbo",
            InlandTime = 1,
            Stock = 1600.5,
        };
        var losAngeles = new PortData("LA") { Name = "Los Angeles", Stock = 7 };
        var shanghai = new PortData("SH");
        Assert.Equal([ningbo, losAngeles, shanghai], Clean(Ports(text, source)).Ports);
    }

    [Fact]
    public void Ports_come_from_a_workbook()
    {
        Files.Write("ports.xlsx", SampleWorkbook.Of("Code|Stock\nNB|5\nLA|6\nSH|7.5"));
        Assert.Equal([5, 6, 7.5], Clean(With("ports: ports.xlsx")).Ports.Select(port => port.Stock));
    }

    [Fact]
    public void One_column_is_a_list_of_codes()
    {
        var scenario = Clean(Ports("port\nNB\nLA\nSH\n") + Fleet);
        Assert.Equal(["NB", "LA", "SH"], scenario.Ports.Select(port => port.Code));
    }

    [Fact]
    public void Numbers_under_an_unknown_heading_are_not_dropped_in_silence() =>
        Warned(Ports("port,Bestand\nNB,5\nLA,6\nSH,7\n") + Fleet, "OCRS0153 1:6", "'Bestand' were not read");

    [Theory]
    [InlineData("port,stock\nNB,5\nLA,6\nSH,7\nNB,8\n", "OCRS0112 5:1", "line 2 and again on line 5")]
    [InlineData("port,stock\nNB,5\nLA,\nSH,7\n", "OCRS0114 3:4", "never read as 0")]
    [InlineData("port,stock\nNB,5\nLA,6\nSH,7\nBS,1\n", "OCRS0121 5:1", "BS is in no group")]
    [InlineData("Hafen,stock\nNB,5\n", "OCRS0130 1:1", "port: HEADING")]
    public void A_fault_is_located_in_the_table(string text, string fault, string cause) =>
        Assert.Equal(Files["ports.csv"], Refused(Ports(text), fault, cause).Path);

    private string Ports(string text, string source = "ports.csv")
    {
        Files.Write("ports.csv", text);
        return With("ports: " + source);
    }
}

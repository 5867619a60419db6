using System.IO.Compression;

namespace OcrsDsl.Tests;

public sealed class LimitTests : ReaderTest
{
    private const int Megabyte = 1 << 20;

    [Theory]
    [InlineData("[", "7:38")]
    [InlineData("{a: ", "7:128")]
    public void Nesting(string opener, string position) =>
        Refused(With("name: " + Many(opener, 50_000)), "OCRS0103 " + position, "32 levels");

    [Fact]
    public void Nesting_through_aliases()
    {
        var eachInsideTheNext = Lines(1, 40, i => $"a{i}: &a{i} [*a{i - 1}]");
        Refused("a0: &a0 [1]\n" + eachInsideTheNext, "OCRS0103 31:12", "32 levels");
    }

    [Fact]
    public void Alias_expansion()
    {
        static string TenOfTheLast(int i) => Many($"*a{i - 1}, ", 10);
        var eachTenTimesLarger = Lines(1, 9, i => $"a{i}: &a{i} [{TenOfTheLast(i)}]");
        Refused("a0: &a0 1\n" + eachTenTimesLarger, "OCRS0103 8:15", "2,500,000");
    }

    [Fact]
    public void Anchors() => Refused(Lines(0, 100_001, i => $"- &a{i} 1"), "OCRS0103 100001:3", "100,000");

    [Fact]
    public void Values_in_YAML() => Refused(With($"name: [{Many("1,", 2_500_001)}]"), "OCRS0103 1:1", "2,500,000");

    [Fact]
    public void Values_across_a_chain_of_files()
    {
        // Each file expands to about 1.3 million values.
        var half = $"a: &a [{Many("1, ", 1000)}]\nb: [{Many("*a, ", 1300)}]\n";
        Files.Write("parent.yaml", half);
        var fault = Only(Read(half + "extends: parent.yaml\n").Faults);
        Assert.Equal("OCRS0103", fault.Id);
        Assert.Equal(Files["parent.yaml"], fault.Path);
        Assert.Equal(2, fault.Line);
    }

    [Fact]
    public void Files_in_a_chain()
    {
        Files.Write("1.yaml", Valid);
        for (var i = 2; i <= 32; i++)
        {
            Files.Write($"{i}.yaml", $"extends: {i - 1}.yaml\n");
        }

        Assert.Equal(2, Clean("extends: 31.yaml").Periods);
        Refused("extends: 32.yaml", "OCRS0103 1:10", "32 files");
    }

    [Theory]
    [InlineData("extends", 32, "7:10")]
    [InlineData("prices", 256, "7:9")]
    public void File_size(string key, int megabytes, string position)
    {
        using (var file = File.Create(Files["big.txt"]))
        {
            file.SetLength((megabytes * Megabyte) + 1);
        }

        Refused(With($"{key}: big.txt"), "OCRS0103 " + position, $"{megabytes} MB");
    }

    [Fact]
    public void Periods_and_magnitude()
    {
        Assert.Equal("NB>LA=1000000000000", Means(Clean(With("periods: 10000", "demand: { mean: { NB: { LA: 1e12 } } }"))));
        Refused(With("periods: 2000000000", "demand: { series: 5 }"), "OCRS0115 1:10", "from 1 to 10000");
        Refused(With("cost: 1.1e12"), "OCRS0115 4:7", "from 0 to 1000000000000");
    }

    [Fact]
    public void Ports_and_ports_squared_by_periods()
    {
        Assert.Equal(500, Clean(Network(500, 80)).Ports.Count);
        Refused(Network(500, 81), "OCRS0103 1:10", "20,000,000");
        Assert.Contains("limit of 500", Only(Read(Network(501, 2)).Faults).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Name_length()
    {
        static string WithNameOf(int length) => Valid.Replace("SH", Many("x", length), StringComparison.Ordinal);
        Assert.Equal(200, Clean(WithNameOf(200)).Ports[2].Code.Length);
        Is(Read(WithNameOf(201)).Faults[0], "OCRS0113 2:68", "1 to 200");
    }

    [Fact]
    public void Rows_columns_and_cells_of_a_text_table()
    {
        Refused(Table("mean", Many("\n", 2_500_001)), "OCRS0103 1:1", "2,500,000 rows");
        Refused(Table("mean", "from,to,n\n" + Many(",", 11_000)), "OCRS0103 2:1", "11,000 columns");
        Refused(Table("mean", "from,to,n\nNB,LA,\"1\n" + Many("LA,NB,2\n", 130_000)), "OCRS0103 2:1", "1,000,000 characters", "quote");

        var commas = new byte[6_001 * 10_001];
        commas.AsSpan().Fill((byte)',');
        for (var end = 10_000; end < commas.Length; end += 10_001)
        {
            commas[end] = (byte)'\n';
        }

        Refused(Table("mean", "t.csv", commas), "OCRS0103 1:1", "60,000,000 cells");
    }

    [Fact]
    public void Size_of_a_workbook()
    {
        var bytes = new byte[(64 * Megabyte) + 1];
        "PK\u0003\u0004"u8.CopyTo(bytes);
        Refused(Table("mean", "t.xlsx", bytes), "OCRS0103 6:17", "64 MB", "CSV");
    }

    [Fact]
    public void Labels_of_periods() =>
        Refused(Table("history", "from,to,period,n\n" + Lines(1, 75_001, i => $"NB,LA,B{i},1")), "OCRS0103 75002:7", "75,000");

    [Fact]
    public void Values_in_a_table()
    {
        var header = $"from,to,{string.Join(",", Enumerable.Range(1, 1000))}\n";
        Refused(Table("history", header + Many("NB,LA,1\n", 2_501)), "OCRS0103 1:1", "2,500,000 values");
    }

    [Fact]
    public void Values_in_a_table_with_its_gaps_filled()
    {
        // 501 lanes of 10,000 periods each.
        var ports = Enumerable.Range(1, 30).Select(i => $"P{i}").ToList();
        var lanes = ports.SelectMany(from => ports.Where(to => to != from).Select(to => $"{from},{to}"));
        var rows = lanes.Take(501).Select(lane => $"{lane},1,5\n");
        Files.Write("t.csv", "from,to,week,n\n" + string.Concat(rows));
        var yaml = With(
            "periods: 10000",
            $"ports: &all [{string.Join(", ", ports)}]",
            "groups: { all: { ports: *all, penalty: 1 } }",
            "demand: { series: t.csv }"
        );
        Refused(yaml, "OCRS0103 502:10", "5,000,000");
    }

    [Theory]
    [InlineData("xl/worksheets/sheet1.xml", 257)]
    [InlineData("xl/sharedStrings.xml", 33)]
    public void Unpacked_size_of_a_workbook(string part, int megabytes) =>
        Refused(Table("mean", "t.xlsx", ZippedZeros(part, megabytes)), "OCRS0103 6:17", "256 MB", "32 MB");

    private static string Network(int ports, int periods)
    {
        var otherPorts = string.Join(", ", Enumerable.Range(3, ports - 2));
        return With(
            $"periods: {periods}",
            $"ports: &all [NB, LA, {otherPorts}]",
            "groups: { all: { ports: *all, penalty: 1 } }",
            "sailing_time: { NB: { LA: 1 }, LA: { NB: 1 } }",
            "fleet: { periods_of_demand: 1 }"
        );
    }

    private static byte[] ZippedZeros(string part, int megabytes)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            using var content = zip.CreateEntry(part, CompressionLevel.Fastest).Open();
            var megabyte = new byte[Megabyte];
            for (var i = 0; i < megabytes; i++)
            {
                content.Write(megabyte);
            }
        }

        return bytes.ToArray();
    }

    private static string Lines(int first, int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(first, count).Select(i => line(i) + "\n"));

    private static string Many(string text, int count) => new System.Text.StringBuilder().Insert(0, text, count).ToString();
}

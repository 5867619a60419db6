using System.IO.Compression;
using System.Text;
using CsCheck;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>Whatever is done to a valid file, reading it gives a result or a located fault.</summary>
public sealed class MutationTests : ReaderTest
{
    private const string Everything = """
        format: 1
        extends: parent.yaml
        name: "All of it"
        periods: 2
        price_sensitivity: 0.5
        ports:
          NB: &port { name: Ningbo, inland_time: 1, stock: 1_000 }
          LA: { <<: *port, name: 'Los Angeles' }
          SH: { stock: !remove }
        fleet: { periods_of_demand: 2 }
        groups: !replace
          all:
            ports:
              - NB
              - LA
              - SH
            penalty: 1e1
        sailing_time: { NB: { LA: 1 }, LA: { NB: 2 } }  # two lanes
        demand:
          mean: !remove
          history: { NB: { LA: [1, 2, 4] } }
          series: { file: t.csv, repeats: sum }
        in_transit:
          - { to: LA, arrives: 2, containers: 5 }
        prices: 0.5
        policy:
          review_period: 2
          order_up_to: { NB: 90 }
          reorder_point: 10
          supply_order: [{ from: LA, to: NB }]
        rules:
          vessel_capacity: { slots: { NB: { LA: [3, 4] } } }
          storage: { capacity: 5000, cost: { LA: 0.01 } }
          whole_containers: {}

        """;

    private static readonly string[] Pieces =
    [
        "\n",
        "\n  ",
        "\t",
        " ",
        ":",
        ": ",
        ",",
        ";",
        "|",
        ">",
        "-",
        "- ",
        "? ",
        "#",
        "[",
        "]",
        "{",
        "}",
        "{}",
        "[]",
        "\"",
        "'",
        "\\",
        "%",
        "&port ",
        "*port",
        "<<: ",
        "!",
        "!remove ",
        "!replace ",
        "---\n",
        "0",
        "1",
        "-1",
        "1.5",
        "1,600",
        "1e12",
        "1e999",
        "1e-320",
        "2147483648",
        "NB",
        "LA",
        "SH",
        "nb",
        "file",
        "file: t.csv",
        "t.csv",
        "extends",
        "history",
        "port",
        "origin",
        "to",
        "period",
        "value",
        "Total",
        "sep=",
        "\0",
        "\u0085",
        "\u2028",
        "\u00A0",
        "\uFEFF",
        "é",
        "釜",
        "😀",
        "\"\\uD800\"",
        "\"\\0\"",
        "\"a\\nb\"",
        "../",
        ".",
    ];

    private static readonly Gen<Edit[]> Edits = Gen.Select(Gen.Int[0, 10], Gen.Int.Uniform, Gen.Int.Uniform, (kind, at, other) =>
        new Edit(kind, at & int.MaxValue, other & int.MaxValue)
    ).Array[1, 3];

    [Fact]
    public void A_scenario()
    {
        Files.Write("parent.yaml", Valid);
        Files.Write("t.csv", "from,to,week,demand\nNB,LA,1,5\n");
        Assert.NotNull(Read(Everything).Scenario);
        Survives(600, [Everything, Valid, ScenarioWriter.Starter()], bytes => Shows(Files.Write("test.yaml", bytes)));
    }

    [Theory]
    [InlineData(
        "demand: { series: t.csv }",
        "Demand\n\nFrom,To,Week,Demand,Note\nNB,LA,1,\"1,600.5\",\"a\nb\"\nLA,NB,2,7,\nTotal,,,8\n",
        "origin\tdestination\tW1\tW2\nNB\tLA\t1\t2\n",
        "NB,LA,1,5\nLA,NB,2,6\n"
    )]
    [InlineData(
        "demand: { mean: t.csv }",
        "sep=;\n;NB;LA;SH\nNB;-;1,5;2\nLA;3;-;4\nSH;5;6;0\n",
        "origin|destination|mean\nNB|LA|4\nSH|NB|5\n",
        "to,from,x\nNB,LA,1\n"
    )]
    [InlineData(
        "demand: { history: t.csv }",
        "from,to,date,n\nNB,LA,2024-01,5\nNB,LA,2024-02,6\n",
        "from,to,2023,2024\nNB,LA,1,2\n",
        "NB,LA,1,5\nNB,LA,2,6\n"
    )]
    [InlineData(
        "ports: t.csv",
        "code,name,stock,inland time\nNB,Ningbo,5,1\nLA,Los Angeles,6,0\nSH,,-,2\n",
        "port;stock\nNB;1\nLA;2,5\nSH;3\n",
        "Ports\nport\nNB\nLA\nSH\n"
    )]
    public void A_text_table(string entry, params string[] tables)
    {
        var path = Save(With(entry));
        Survives(400, tables, bytes =>
        {
            Files.Write("t.csv", bytes);
            Shows(path);
        });
    }

    [Fact]
    public void A_workbook_or_one_of_its_parts()
    {
        var book = SampleWorkbook.Of(
            new("Notes", "Read me"),
            new SampleSheet("Demand", "from|to|mean\nNB|LA|4.5\n|SH|'6\nLA|NB|7", Merged: "A2:A3")
        );
        var path = Save(Table("mean", "t.xlsx", book));
        Seeded.Check(
            Gen.Select(Gen.Int[0, 7], Edits, (part, edits) => part == 7 ? Apply(book, edits) : ApplyToPart(book, part, edits)),
            300,
            bytes =>
            {
                Files.Write("t.xlsx", bytes);
                Shows(path);
            },
            Convert.ToBase64String
        );
    }

    [Fact]
    public void A_study()
    {
        Save(Valid);
        const string Study =
            "format: 1\nbase: test.scenario.yaml\nseed: 3\nmethods: [optimal, rolling]\nwarm_up: none\naxes:\n  demand.volatility: [1, 2]\n  case:\n    a: &port { cost: 3 }\n    b: { <<: *port, ports: { NB: { stock: !remove } } }\none_at_a_time: [case]\n";
        Survives(400, [Study], bytes =>
            ResultOrFault(() => new StudyReader(Files.Write("test.study.yaml", bytes), Catalogue.Shipped.Schemas).Read())
        );
    }

    [Fact]
    public void A_saved_model()
    {
        var text = ToolRun.Printed("export", Save(Valid));
        var whole = Files.Write("whole.txt", text);
        Survives(200, [text], bytes =>
        {
            var run = ToolRun.Of("diff", whole, Files.Write("model.txt", bytes));
            Assert.True(
                run.Status is 0 or 1 || (run.Status == 2 && run.Errors.Contains("): error OCRS", StringComparison.Ordinal)),
                run.Errors
            );
        });
    }

    private static void Survives(int count, string[] texts, Action<byte[]> read) =>
        Seeded.Check(
            Gen.Select(Gen.OneOf(texts), Edits, (text, edits) => Apply(Encoding.UTF8.GetBytes(text), edits)),
            count,
            read,
            Encoding.UTF8.GetString
        );

    // Whatever reads must also build, and be shown as a file that reads.
    private void Shows(string path) =>
        ResultOrFault(() =>
        {
            var file = ReadFile(path);
            var scenario = file.Require();
            using var shown = new StringWriter();
            new ScenarioWriter(scenario, file.Origins).Write(shown);
            var again = ReadFile(Files.Write("shown.yaml", shown.ToString()));
            Assert.True(again.Scenario is not null, string.Join("\n", again.Faults));
            Assert.Equal(Means(scenario) + Series(scenario), Means(again.Scenario) + Series(again.Scenario));
        });

    private static void ResultOrFault(Action read)
    {
        try
        {
            read();
        }
        catch (ScenarioException refusal)
        {
            Assert.Contains(refusal.Faults, fault => fault.IsError);
            Assert.All(refusal.Faults, fault =>
                Assert.True(
                    File.Exists(fault.Path) && fault.Line >= 1 && fault.Column >= 1 && FaultExcerpt.Of(fault) is not "",
                    fault.ToString()
                )
            );
        }
    }

    private static byte[] ApplyToPart(byte[] book, int part, Edit[] edits)
    {
        using var bytes = new MemoryStream();
        bytes.Write(book);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update))
        {
            using var content = zip.Entries[part % zip.Entries.Count].Open();
            var old = new byte[content.Length];
            content.ReadExactly(old);
            content.SetLength(0);
            content.Write(Apply(old, edits));
        }

        return bytes.ToArray();
    }

    private static byte[] Apply(byte[] bytes, Edit[] edits) => edits.Aggregate(bytes, (now, edit) => now.Length == 0 ? now : edit.On(now));

    private sealed record Edit(int Kind, int At, int Other)
    {
        public byte[] On(byte[] bytes)
        {
            var at = At % bytes.Length;
            var piece = Encoding.UTF8.GetBytes(Pieces[Other % Pieces.Length]);
            var line = Around(bytes, at, c => c != '\n');
            var word = Around(bytes, at, c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.');
            var nextLine = Math.Min(line.End + 1, bytes.Length);
            var otherWord = Around(bytes, Other % bytes.Length, c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.');
            return Kind switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], (byte)Other, .. bytes[(at + 1)..]],
                2 => [.. bytes[..at], .. bytes[Math.Min(bytes.Length, at + 1 + (Other % 12))..]],
                3 or 4 => [.. bytes[..at], .. piece, .. bytes[at..]],
                5 => [.. bytes[..line.Start], .. bytes[nextLine..]],
                6 => [.. bytes[..nextLine], .. bytes[line.Start..]],
                7 => [.. bytes[..word.Start], .. bytes[otherWord.Start..otherWord.End], .. bytes[word.End..]],
                8 => [.. bytes[..word.Start], .. piece, .. bytes[Math.Max(word.Start, line.End)..]],
                _ => [.. bytes[..word.Start], .. piece, .. bytes[word.End..]],
            };
        }

        private static (int Start, int End) Around(byte[] bytes, int at, Func<char, bool> belongs)
        {
            var start = at;
            var end = at;
            while (start > 0 && belongs((char)bytes[start - 1]))
            {
                start--;
            }

            while (end < bytes.Length && belongs((char)bytes[end]))
            {
                end++;
            }

            return (start, end);
        }
    }
}

using System.Text.Json;
using CsCheck;

namespace OcrsDsl.Tests;

public sealed class RoundTripTests : ReaderTest
{
    private static readonly Gen<string> Name = Gen.OneOf(
        Gen.OneOf(
            "NO",
            "no",
            "ON",
            "007",
            "7",
            "1e3",
            "Los Angeles",
            "釜山",
            "class",
            "file",
            "value",
            "~",
            "null",
            "a: b",
            "a #b",
            "-",
            "*x",
            "a\"b",
            "it's",
            "=1+1",
            "[x]",
            "a,b",
            "C:\\x",
            "x.csv",
            "é"
        ),
        Gen.Char["abAB01 .:#-_>é'"].Array[1, 4].Select(letters => new string(letters).Trim()).Where(name => name != "")
    );

    private static readonly Gen<double> Amount = Gen.OneOf(
        Gen.Int[1, 500].Select(whole => (double)whole),
        Gen.Double[0.001, 1e6],
        Gen.OneOf(1e-7, 0.1 + 0.2, 1234567.89)
    );

    // JSON is YAML, so the input is written by something other than the writer under test.
    private static readonly Gen<string> Scenarios =
        from ports in Name.ArrayUnique[2, 4]
        from team in Name
        from periods in Gen.Int[1, 3]
        let values = Gen.OneOf(Amount.Select(object (one) => one), Amount.Array[periods].Select(object (each) => each))
        from stock in Amount.Array[ports.Length]
        from cost in Amount
        from mean in ByLane(ports, Gen.OneOf(Amount, Gen.Const(0.0)))
        from series in ByLane(ports, values)
        from history in ByLane(ports, Amount.Array[3])
        from slots in ByLane(ports, values)
        from level in Amount
        from has in Gen.Bool.Array[8]
        select JsonSerializer.Serialize(
            Present(
                ("name", team),
                ("periods", periods),
                (
                    "ports",
                    ports
                        .Index()
                        .ToDictionary(
                            port => port.Item,
                            port => Present(("stock", port.Index == 0 ? null : stock[port.Index]), ("name", has[0] ? team : null))
                        )
                ),
                ("fleet", has[1] ? new { periods_of_demand = 1.5 } : null),
                ("groups", Present((team, new { ports, penalty = level }))),
                ("cost", cost),
                ("sailing_time", 1),
                ("demand", Present(has[2] ? ("mean", mean) : ("history", history), ("series", has[3] ? series : null))),
                (
                    "in_transit",
                    has[4]
                        ? new[]
                        {
                            new
                            {
                                to = ports[1],
                                arrives = 2,
                                containers = level,
                            },
                        }
                        : null
                ),
                ("prices", has[5] ? cost / 3 : null),
                ("policy", has[6] ? new { order_up_to = Present((ports[0], level)), reorder_point = level / 2 } : null),
                ("rules", has[7] ? new { vessel_capacity = new { slots }, storage = new { capacity = Present((ports[1], level)) } } : null)
            )
        );

    [Fact]
    public void What_show_prints_reads_back_to_the_same_model() =>
        Seeded.Check(
            Scenarios,
            100,
            json =>
            {
                var path = Save(json);
                var model = ToolRun.Printed("export", path);
                var shown = ToolRun.Printed("show", path);
                Assert.Equal(model, ToolRun.Printed("export", Files.Write("shown.yaml", shown)));
                Assert.Equal(shown, ToolRun.Printed("show", Files.Write("origins.yaml", ToolRun.Printed("show", path, "--origins"))));
            },
            json => json
        );

    private static Dictionary<string, object> Present(params (string Key, object Value)[] pairs) =>
        pairs.Where(pair => pair.Value is not null).ToDictionary();

    private static Gen<Dictionary<string, Dictionary<string, T>>> ByLane<T>(string[] ports, Gen<T> value) =>
        Gen.Select(Gen.Bool, value)
            .Array[ports.Length * ports.Length]
            .Select(cells =>
                ports
                    .Index()
                    .ToDictionary(
                        from => from.Item,
                        from =>
                            ports
                                .Index()
                                .Select(to => (to.Item, Cell: cells[(from.Index * ports.Length) + to.Index]))
                                .Where(to => to.Item != from.Item && to.Cell.Item1)
                                .ToDictionary(to => to.Item, to => to.Cell.Item2)
                    )
            );
}

using OcrsDsl.Generated;
using OcrsDsl.Models;
using OcrsDsl.Planning;

namespace OcrsDsl.Tests;

public class SnapshotTests
{
    private static readonly Dictionary<string, string> RuleSettings = new()
    {
        ["vessel_capacity"] = "{ slots: { B: { A: [13, 17] } } }",
        ["storage"] = "{ capacity: { A: 40 }, cost: { B: 0.5 } }",
        ["min_service"] = "{ share: 0.25 }",
        ["price_limits"] = "{ floor: 1.5, ceiling: 7.5 }",
        ["whole_containers"] = "{}",
        ["trading"] =
            "{ buy_price: { A: 21 }, buy_limit: { A: [9, 0] }, sell_price: { B: 14 }, sell_limit: { B: 4 }, end_value: { B: 12 }, "
            + "buy_total: { A: 7 }, sell_total: { B: 5 } }",
        ["returns"] = "{ shares: [0.5, 0.25], income: { A: { B: -1.5 } } }",
        ["bookings"] = "{ containers: { B: { A: [0, 9] } }, price: 13, shortfall_cost: 17 }",
        ["safety_stock"] = "{ level: { A: [0, 19] }, shortfall_cost: 9 }",
        ["committed_moves"] = "{ containers: { B: { A: [4, 0] } } }",
        ["extra_rentals"] = "{ containers: { A: { B: [0, 3] } } }",
        ["price_steps"] = "{ step: 0.25 }",
        ["slot_contracts"] = "{ contracts: { loop: { lanes: [{ from: A, to: B }, { from: B, to: A }], slots: [13, 17] } } }",
    };

    public static TheoryData<string> Rules => [.. RuleSettings.Keys];

    private static Model WithRule(string rule) =>
        Optimal.Build(Scratch.Network($"{Samples.Tiny}rules: {{ {rule}: {RuleSettings[rule]} }}"));

    [Theory]
    [InlineData("optimal", Samples.Tiny)]
    [InlineData("periodic", Samples.TinyPriced + "policy: { review_period: 2, order_up_to: { B: 19 } }")]
    [InlineData("continuous", Samples.TinyPriced + "policy: { order_up_to: { B: 19 }, reorder_point: { B: 14 } }")]
    public Task Formulation_reads_as_reviewed(string name, string scenario) =>
        Verify(Catalogue.Shipped.Formulation(name).Build(Scratch.Network(scenario)).ToText()).UseDirectory("Snapshots").UseFileName(name);

    [Fact]
    public Task Types_seasons_and_going_prices_read_as_reviewed()
    {
        const string Business = """
            periods: 2
            seasons: { low: 1, high: 2 }
            ports: [A, B]
            groups: { all: { ports: [A, B], penalty: 3 } }
            sailing_time: { A: { B: 1 } }
            cost: 6
            rules: { vessel_capacity: { slots: 17 }, whole_containers: {} }
            types:
              short:
                ports: { A: { stock: 30 } }
                groups: { all: { target: 25 } }
                demand: { mean: [8, 12] }
                market: { price: [-1, 5], headroom: 4 }
              long:
                teu: 2
                ports: { A: { stock: 11 } }
                demand: { mean: 0 }
                rules: { trading: { buy_price: 21, buy_limit: { B: [0, 9] } } }
            """;
        return Verify(Optimal.Build(Scratch.Network(Business)).ToText()).UseDirectory("Snapshots").UseFileName("business");
    }

    // Only what the rule changes, so that a change to a formulation does not show in every rule's snapshot too.
    [Theory]
    [MemberData(nameof(Rules))]
    public Task Rule_reads_as_reviewed(string rule) =>
        Verify(
                string.Join(
                    "\n",
                    WithRule(rule).ToText().Split('\n').Except(Optimal.Build(Scratch.Network(Samples.Tiny)).ToText().Split('\n'))
                )
            )
            .UseDirectory("Snapshots")
            .UseFileName($"optimal-with-{rule}");

    [Fact]
    public void Every_shipped_constraint_and_term_is_in_a_snapshot()
    {
        var snapshots = Directory
            .GetFiles(Repository.File("tests/OcrsDsl.Tests/Models/Snapshots"), "*.verified.txt")
            .ToDictionary(path => Path.GetFileName(path), File.ReadAllText);
        var shipped = typeof(Flows)
            .Assembly.GetTypes()
            .Where(type => type.Name == "Declared")
            .Select(type => (PartType)type.GetProperty("AsPart").GetValue(null));
        var declarations = shipped
            .SelectMany(part => part.Declarations)
            .Where(declaration => declaration.Role is Role.Constraint or Role.Revenue or Role.Cost)
            .ToList();
        Assert.NotEmpty(declarations);

        // Whole adds no row: it shows on the variables.
        var onVariables = new Dictionary<Declaration, string>
        {
            [WholeContainers.Declared.WholeRentals] = "\nrented[A>B,1]: >= 0, whole",
            [WholeContainers.Declared.WholeEmpties] = "\nrepositioned[A>B,1]: >= 0, whole",
            [WholeContainers.Declared.WholeArrivals] = "\nbought[B,long,2]: 0 to 9, whole",
        };
        string[] Marks(Declaration declaration) =>
            onVariables.TryGetValue(declaration, out var mark)
                ? [mark]
                : [$"\n{declaration.Name}[", $"\n{declaration.Name}.", $"\n{declaration.Name}:"];
        Assert.Empty(
            declarations
                .Where(declaration => !snapshots.Values.Any(text => Marks(declaration).Any(("\n" + text).Contains)))
                .Select(declaration => declaration.Name)
        );
    }

    [Fact]
    public void Changing_one_constraint_changes_only_its_own_lines()
    {
        var network = Scratch.Network(Samples.TinyPriced);
        var sources = Directory
            .GetFiles(Repository.File("models/OcrsDsl.Models/Parts"))
            .Append(Repository.File("models/OcrsDsl.Models/Formulations.cs"))
            .Select(path => (path, File.ReadAllText(path).Replace("<= Demand(lane, t)", "<= 0.5 * Demand(lane, t)")));
        var changed = (Model)
            new Compiler([.. sources], withShippedModels: false)
                .Load()
                .GetType("OcrsDsl.Models.Periodic")
                .GetMethod("Build")
                .Invoke(null, [network]);

        var before = Periodic.Build(network).ToText().Split('\n');
        var after = changed.ToText().Split('\n');
        Assert.Equal(before.Length, after.Length);
        Assert.Equal(
            ["within_demand[A>B,1]: rented[A>B,1] <= 6", "within_demand[A>B,2]: rented[A>B,2] <= 18"],
            after.Where((line, i) => line != before[i])
        );
    }
}

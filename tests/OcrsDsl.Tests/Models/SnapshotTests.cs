using OcrsDsl.Generated;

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
    };

    public static TheoryData<string> Rules => [.. RuleSettings.Keys];

    private static Model WithRule(string rule) =>
        Optimal.Build(Scratch.Network($"{Samples.Tiny}rules: {{ {rule}: {RuleSettings[rule]} }}"));

    [Theory]
    [InlineData("optimal", Samples.Tiny)]
    [InlineData("periodic", Samples.TinyPriced + "policy: { review_period: 2, order_up_to: { B: 19 } }")]
    [InlineData("continuous", Samples.TinyPriced + "policy: { order_up_to: { B: 19 }, reorder_point: { B: 14 } }")]
    public Task Formulation_reads_as_reviewed(string name, string scenario) =>
        Verify(Catalogue.Formulation(name).Build(Scratch.Network(scenario)).ToText()).UseDirectory("Snapshots").UseFileName(name);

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
        string[] Marks(Declaration declaration) =>
            declaration == WholeContainers.Declared.WholeRentals ? ["\nrented[A>B,1]: >= 0, whole"]
            : declaration == WholeContainers.Declared.WholeEmpties ? ["\nrepositioned[A>B,1]: >= 0, whole"]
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

        var (before, after) = (Periodic.Build(network).ToText().Split('\n'), changed.ToText().Split('\n'));
        Assert.Equal(before.Length, after.Length);
        Assert.Equal(
            ["within_demand[A>B,1]: rented[A>B,1] <= 6", "within_demand[A>B,2]: rented[A>B,2] <= 18"],
            after.Where((line, i) => line != before[i])
        );
    }
}

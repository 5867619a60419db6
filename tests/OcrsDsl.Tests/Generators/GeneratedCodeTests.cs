using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using OcrsDsl.Models;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public class GeneratedCodeTests
{
    private const string Depot = """
        namespace Leasing;

        /// <summary>Hires space when the yard is full.</summary>
        [Rule]
        public partial class Depot(Flows flows)
        {
            /// <summary>The yard's own space.</summary>
            [Parameter("K", Unit = "container")]
            private partial double Space(Port port, Period t);

            /// <summary>Hired space.</summary>
            [Variable("h", Unit = "container", BeforeStart = 0, AtMost = 500)]
            public partial Variable Hired(Port port, Period t);

            /// <summary>Stock fits.</summary>
            [Constraint]
            private Relation Fits(Port port, Period t) => flows.Stock(port, t) <= Space(port, t) + Hired(port, t);

            [Cost]
            private Linear Extension(Port port, Period t) => 3 * Max(0, Hired(port, t) - Hired(port, t - 1));
        }
        """;

    private const string Bare =
        "namespace Leasing;\n\n/// <summary>No penalty.</summary>\n[Formulation(typeof(Flows), typeof(Pricing), PricesFrom = typeof(Optimal))]\npublic partial class Bare;";

    private static Compiler Sample() =>
        new(
            ("Depot.cs", Depot),
            ("Bare.cs", Bare),
            ("two-ports.scenario.yaml", Samples.Tiny + "rules: { depot: { space: { A: [20, 25] } } }"),
            ("other.scenario.yaml", Samples.Tiny)
        );

    private static string[] Rerun(GeneratorDriver driver, Compilation input) =>
        [
            .. from step in driver.RunGenerators(input).GetRunResult().Results[0].TrackedSteps
            where step.Key is "Parts" or "Rules" or "Formulations" or "Project" or "Scenarios"
            from output in step.Value.SelectMany(run => run.Outputs)
            where output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged)
            orderby step.Key
            select step.Key,
        ];

    [Theory]
    [InlineData("Leasing.Depot.g.cs")]
    [InlineData("Leasing.Bare.g.cs")]
    [InlineData("TwoPorts.Scenario.g.cs")]
    [InlineData("ThisProject.g.cs")]
    public Task Output_compiles_and_reads_as_reviewed(string file)
    {
        var compiler = Sample();
        Assert.Empty(compiler.Diagnostics);
        return Verify(compiler.Generated[file], "cs").UseDirectory("Snapshots").UseFileName(file[..^".g.cs".Length]);
    }

    [Fact]
    public void An_unrelated_edit_regenerates_nothing()
    {
        var compiler = Sample();
        var edited = compiler.Input.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Unrelated;"));
        Assert.Empty(Rerun(compiler.Driver, edited));
        Assert.All(
            compiler.Driver.RunGenerators(edited).GetRunResult().Results[0].TrackedSteps["Scenarios"].SelectMany(run => run.Outputs),
            output => Assert.Equal(IncrementalStepRunReason.Cached, output.Reason)
        );
    }

    [Fact]
    public void An_edit_regenerates_only_what_it_touches()
    {
        var compiler = Sample();
        Assert.Equal(
            ["Scenarios"],
            Rerun(
                compiler.Driver.ReplaceAdditionalText(compiler.Texts[1], Compiler.Text(compiler.Texts[1].Path, Samples.TinyPriced)),
                compiler.Input
            )
        );
        Assert.Equal(
            ["Rules"],
            Rerun(
                compiler.Driver,
                compiler.Input.ReplaceSyntaxTree(
                    compiler.Input.SyntaxTrees.First(),
                    CSharpSyntaxTree.ParseText(Depot.Replace("3 *", "4 *"), path: "Depot.cs")
                )
            )
        );
    }

    [Fact]
    public void Any_port_name_compiles_and_stays_as_written()
    {
        string[] codes =
        [
            "NO",
            "ON",
            "007",
            "Los Angeles",
            "釜山",
            "class",
            "Ports",
            "ToString",
            "<b>A&B</b>",
            "=1+1",
            "a\"b",
            "$(x)",
            "back\\slash",
            "*/",
            "🚢 Dock",
        ];
        var list = string.Join(", ", codes.Select(YamlText.Name));
        var yaml =
            $"name: \"</summary>\\n\"\nperiods: 2\nports: [{list}]\nfleet: {{ periods_of_demand: 1 }}\ngroups: {{ all: {{ ports: [{list}], penalty: 0 }} }}\ncost: 1\nsailing_time: 1\ndemand: {{ mean: 1 }}";
        var type = new Compiler(("7 seas.scenario.yaml", yaml)).Load().GetType("_7Seas");
        Assert.Equal(codes, type.GetNestedType("Ports").GetProperties().Select(port => port.GetValue(null).ToString()));
        Assert.Equal(Optimal.Build(Scratch.Network(yaml)).ToText(), ((Model)type.GetMethod("Optimal").Invoke(null, null)).ToText());
    }

    [Fact]
    public void A_large_scenario_with_a_parent_and_a_table_compiles_to_the_same_model()
    {
        var codes = Enumerable.Range(1, 20).Select(port => $"P{port}").ToList();
        (string Name, string Text)[] files =
        [
            (
                "base.yaml",
                $"periods: 2\nports: [{string.Join(", ", codes)}]\ngroups: {{ all: {{ ports: [{string.Join(", ", codes)}], penalty: 1 }} }}\ncost: 3\nsailing_time: 1\nfleet: {{ periods_of_demand: 2 }}"
            ),
            ("data/demand.csv", "from;to;demand\n" + string.Concat(codes.Skip(1).Select((code, i) => $"P1;{code};{i},5\n"))),
            ("wide.scenario.yaml", "extends: base.yaml\ndemand: { mean: data/demand.csv }"),
        ];
        using var scratch = new Scratch();
        var loaded = ThisProject.Load(files.Select(file => scratch.Write(file.Name, file.Text)).ToList()[^1]);
        Assert.Equal(
            Optimal.Build(loaded).ToText(),
            ((Model)new Compiler(files).Load().GetType("Wide").GetMethod("Optimal").Invoke(null, null)).ToText()
        );
    }
}

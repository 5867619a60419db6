using System.Globalization;
using OcrsDsl.Models;

namespace OcrsDsl.Tests;

/// <summary>The figures in Cases/Business/expected.csv come from a separate implementation.</summary>
public class BusinessCaseTests
{
    public static TheoryData<string, string, double, double> Profits
    {
        get
        {
            var data = new TheoryData<string, string, double, double>();
            foreach (var row in Rows)
            {
                data.Add(row[0], row[1], Number(row[2]), Number(row[3]));
            }

            return data;
        }
    }

    private static IEnumerable<string[]> Rows =>
        File.ReadLines(Repository.File("tests/OcrsDsl.Tests/Cases/Business/expected.csv")).Skip(1).Select(line => line.Split(','));

    [Theory]
    [MemberData(nameof(Profits))]
    public void Profit_is_proved_and_no_bound_is_below_a_known_plan(string name, string model, double bestKnown, double provedBound)
    {
        var network = Load(name);
        var plan = (model == "optimal" ? Optimal.Build(network) : Periodic.Build(network)).Solve();
        var rounding = 1e-6 * Math.Abs(bestKnown);
        Assert.True(plan.IsOptimal);
        Assert.InRange(plan.Profit, bestKnown - (0.001 * Math.Abs(bestKnown)), provedBound + rounding);
        Assert.InRange(plan.Bound, bestKnown - rounding, double.MaxValue);
    }

    [Theory]
    [InlineData(SolverKind.Highs)]
    [InlineData(SolverKind.Glop)]
    [InlineData(SolverKind.Clp)]
    [InlineData(SolverKind.Scip)]
    public void Of_the_best_plans_one_with_the_fewest_first_empties_is_taken(SolverKind solver)
    {
        var rows = Rows.Where(row => row[4] != "").ToList();
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            var plan = Optimal.Build(Load(row[0])).Solve(new() { Solver = solver });
            Assert.Equal(Number(row[2]), plan.Profit, 0.01);
            Assert.Equal(Number(row[4]), FirstEmptiesOf(plan), 0.005);
        }
    }

    // A opens with enough for two periods, so the 10 that it needs for the third can sail in period 1 or in period 2.
    [Theory]
    [InlineData("prices: { A: { B: 10 } }")]
    [InlineData("prices: { A: { B: 10 } }\nrules: { whole_containers: {} }")]
    [InlineData("rules: {}")]
    [InlineData("rules: { price_steps: { step: 3 } }")]
    [InlineData("rules: { whole_containers: {} }")]
    public void A_move_that_can_wait_waits(string more)
    {
        const string Shuttle = """
            periods: 3
            price_sensitivity: 0
            repositioning_weight: 0.2
            ports: { A: { stock: 20.5 }, B: { stock: 30 } }
            sailing_time: 1
            cost: 10
            demand: { mean: { A: { B: 10 } } }

            """;
        foreach (var solver in Enum.GetValues<SolverKind>())
        {
            var plan = Optimal.Build(Scratch.Network(Shuttle + more)).Solve(new() { Solver = solver });
            Assert.Equal(0, FirstEmptiesOf(plan));
            Assert.InRange(plan.Repositioned("B", "A", 2), 9.5 - 1e-6, 10);
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Network Load(string name) => ThisProject.Load(Repository.Case($"Business/{name}"));

    private static double FirstEmptiesOf(Plan plan) => plan.Layers.Sum(layer => layer.FirstEmpties());
}

using System.Globalization;
using System.Text.Json;

namespace OcrsDsl.Tests;

/// <summary>The profits and bounds in Cases/expected.csv come from a separate implementation.</summary>
public class ReferenceCaseTests
{
    public static TheoryData<string, string, double, double> Feasible
    {
        get
        {
            var data = new TheoryData<string, string, double, double>();
            foreach (
                var row in File.ReadLines(Repository.File("tests/OcrsDsl.Tests/Cases/expected.csv"))
                    .Skip(1)
                    .Select(line => line.Split(','))
                    .Where(row => row[2] != "infeasible")
            )
            {
                data.Add(
                    row[0],
                    row[1],
                    double.Parse(row[2], CultureInfo.InvariantCulture),
                    double.Parse(row[3], CultureInfo.InvariantCulture)
                );
            }

            return data;
        }
    }

    [Theory]
    [MemberData(nameof(Feasible))]
    public void The_plan_holds_and_its_profit_and_bound_agree_with_the_reference(
        string name,
        string model,
        double bestKnown,
        double provedBound
    )
    {
        var json = ToolRun.Printed(
            "solve",
            Repository.Case(name),
            "--model",
            model,
            "--effort",
            model == "continuous" ? "0.2" : "1",
            "--json"
        );
        Replay.Check(ThisProject.Load(Repository.Case(name)).Scenario, json);

        var plan = JsonDocument.Parse(json).RootElement;
        var profit = plan.GetProperty("profit").GetDouble();
        var bound = plan.GetProperty("bound").GetDouble();
        var gap = plan.GetProperty("gap").GetDouble();
        Assert.InRange(profit, 0.999 * bestKnown, provedBound * (1 + 1e-6));
        Assert.InRange(bound, bestKnown * (1 - 1e-6), double.MaxValue);
        Assert.Equal((bound - profit) / bound, gap, 1e-12);

        // The reference itself has no proof for one case.
        Assert.Equal(provedBound < 1.01 * bestKnown ? "optimal" : "feasible", plan.GetProperty("status").GetString());
        Assert.Equal(gap <= 0.001 + 1e-9, plan.GetProperty("status").GetString() == "optimal");
    }
}

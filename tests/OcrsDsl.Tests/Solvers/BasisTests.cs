using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Solvers;

namespace OcrsDsl.Tests;

/// <summary>Starting from the basis of a like model changes only how long a solve takes.</summary>
public class BasisTests
{
    private static readonly Network Uncertain = Scratch.Network(
        """
        periods: 12
        repositioning_weight: 0.3
        ports: { A: { stock: 40 }, B: { stock: 90 }, C: { stock: 10 } }
        groups: { west: { ports: [A, C], penalty: 2 }, east: { ports: [B], penalty: 3 } }
        cost: 10
        sailing_time: 1
        demand:
          mean: { A: { B: 30, C: 4 }, B: { A: 6 }, C: { B: 12 } }
          stddev: { A: { B: 15, C: 6 }, B: { A: 5 }, C: { B: 9 } }
        prices: 5
        """
    );

    [Fact]
    public void Each_draw_earns_the_same_as_from_cold_with_less_work()
    {
        var start = Basis.Of(Periodic.Build(Uncertain), new());
        var coldWork = 0.0;
        var warmWork = 0.0;
        for (var draw = 0; draw < 20; draw++)
        {
            var model = Periodic.Build(Draws.Test(Uncertain, seed: 1, draw));
            var cold = Solve(model, start: null);
            var warm = Solve(model, start);
            Assert.Equal(cold.Profit, warm.Profit, 1e-6);
            coldWork += cold.Work;
            warmWork += warm.Work;
        }

        Assert.True(warmWork < coldWork);
    }

    [Fact]
    public void The_basis_of_another_formulation_is_passed_over()
    {
        var model = Periodic.Build(Uncertain);
        var other = Basis.Of(Continuous.Build(Uncertain), new());
        Assert.NotNull(other);
        Assert.Equal(Solve(model, start: null), Solve(model, other));
    }

    private static (double Profit, double Work) Solve(Model model, Basis start)
    {
        var problem = LinearProblem.Of(model, new Objective(model));
        var budget = new Budget(new(), problem.Columns);
        using var program = new LinearProgram(problem, budget);
        program.TryStartFrom(start);
        Assert.Equal(Outcome.Optimal, program.Solve());
        return (program.Profit, budget.Spent);
    }
}

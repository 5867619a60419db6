using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Solvers;

namespace OcrsDsl.Tests;

public class BackEndTests
{
    public static TheoryData<SolverKind> Simplex => [SolverKind.Highs, SolverKind.Glop, SolverKind.Clp];

    public static TheoryData<SolverKind> All => [.. Enum.GetValues<SolverKind>()];

    // Maximise 3x + 2y with x + y <= 8 and x - y <= 2: x = 5, y = 3, and the duals solve u + v = 3, u - v = 2.
    [Theory]
    [MemberData(nameof(Simplex))]
    public void Values_and_duals_are_those_worked_by_hand(SolverKind solver)
    {
        var model = Probe.Build(p => p.X() + p.Y() <= 8 & p.Y() - p.X() >= -2, p => 3 * p.X() + 2 * p.Y() + 1);
        using var program = new LinearProgram(LinearProblem.Of(model, new(model)), new(new() { Solver = solver }, 0));
        Assert.Equal(Outcome.Optimal, program.Solve());
        Assert.Equal(
            [22, 5, 3, 2.5, -0.5],
            new[] { program.Profit, program.Values[0], program.Values[1], program.Duals[0], program.Duals[1] }.Select(value =>
                Math.Round(value, 7)
            )
        );

        program.Add(new(4, [0], [1]));
        program.SetBounds(0, 1, 6);
        Assert.Equal(Outcome.Optimal, program.Solve());
        Assert.Equal([32, 4], new[] { program.Profit, program.Duals[0] }.Select(value => Math.Round(value, 7)));

        program.SetRowBounds(0, double.NegativeInfinity, 0.5);
        Assert.Equal(Outcome.Infeasible, program.Solve());
    }

    // Duals are not unique, but every true set prices the model at exactly its optimum.
    [Theory]
    [MemberData(nameof(Simplex))]
    public void Duals_price_a_network_at_its_reference_optimum(SolverKind solver)
    {
        var model = Optimal.Build(ThisProject.Load(Repository.Case("uneven-priced")));
        var problem = LinearProblem.Of(model, new(model));
        using var program = new LinearProgram(problem, new(new() { Solver = solver }, 0));
        program.Solve();
        static double Worth(double rate, double lower, double upper) => Math.Abs(rate) < 1e-9 ? 0 : rate * (rate > 0 ? upper : lower);
        var rows = program.Duals.Select((dual, row) => Worth(dual, problem.RowLower[row], problem.RowUpper[row])).Sum();
        Assert.Equal(
            1937.2748,
            rows + problem.Lower.Select((lower, column) => Worth(program.ReducedProfit(column), lower, problem.Upper[column])).Sum(),
            1e-3
        );
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Every_solver_finds_the_reference_optima(SolverKind solver)
    {
        var network = ThisProject.Load(Repository.Case("uneven-priced"));
        var options = new SolveOptions { Solver = solver, Gap = 0 };
        Assert.Equal(
            [1937.275, 1768.498, 1934.018],
            Catalogue.Shipped.Formulations.Select(formulation => Math.Round(formulation.Build(network).Solve(options).Profit - 1e-4, 3))
        );
        Assert.True(
            Assert
                .Throws<NoPlanException>(() =>
                    Periodic.Build(ThisProject.Load(Repository.Case("two-ports-infeasible"))).Solve(options with { Gap = 0.01 })
                )
                .IsInfeasible
        );
    }

    [Theory]
    [MemberData(nameof(Simplex))]
    public void Every_simplex_solver_proves_prices(SolverKind solver)
    {
        var plan = Optimal.Build(ThisProject.Load(Repository.Case("uneven"))).Solve(new() { Solver = solver });
        Assert.True(plan.IsOptimal);
        Assert.InRange(plan.Profit, 0.999 * 5945.0156, 5945.8255);
        Assert.InRange(plan.Bound, 5945.0156, double.MaxValue);
    }
}

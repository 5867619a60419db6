namespace OcrsDsl.Benchmarks;

internal static class Policies
{
    public static void AgainstSolversAlone()
    {
        var model = Continuous.Build(Measure.Load(Repository.Case("pacific-10-priced-cheap-moves")));
        var (problem, options) = (LinearProblem.Of(model, new Objective(model)), new SolveOptions { TimeLimit = TimeSpan.FromSeconds(30) });
        var ours = model.Solve(options);
        Console.WriteLine($"ours in 30 s: profit {ours.Profit:F2}, bound {ours.Bound:F2}");
        foreach (var solver in new[] { SolverKind.Highs, SolverKind.Scip })
        {
            var (values, bound) = WholeSearch.Search(
                problem,
                null,
                options.Gap,
                double.PositiveInfinity,
                new(options with { Solver = solver }, 0)
            );
            Console.WriteLine(
                $"{solver} alone in 30 s: profit {(values is null ? "none" : $"{new Objective(model).At(values):F2}")}, bound {bound:F2}"
            );
        }
    }
}

using Google.OrTools.ModelBuilder;
using Google.Protobuf;
using OcrsDsl.Scenarios;
using OperationsResearch;

namespace OcrsDsl.Solvers;

/// <summary>SCIP, the only solver here that takes products. The others would drop them and still say optimal.</summary>
internal static class Scip
{
    // Tighter than SCIP's default, so that its plans pass the check against the model's rows.
    private const string FeasibilityTolerance = "1e-8";

    // Stands for no limit on nodes, and still fits a whole number.
    private const double MostNodes = 1e15;

    // A time limit has to be above zero to count as one.
    private const double LeastSeconds = 0.01;

    // SCIP overruns its limit a little, and hands back nothing if it has to be left running.
    private const double ShareOfTimeLeft = 0.95;

    // SCIP writes infinity as 1e20, so a bound this large is none.
    private const double NoBoundFrom = 1e19;

    public static SearchResult Search(
        LinearProblem problem,
        (int Left, int Right, double Coefficient)[] products,
        double[]? start,
        double gap,
        double work,
        Budget budget,
        string settings = ""
    )
    {
        var hasCrossedBounds = problem.ColumnsWhere(column => problem.Lower[column] > problem.Upper[column]).Any();
        if (hasCrossedBounds)
        {
            return SearchResult.Infeasible;
        }

        // SCIP does not say how many nodes it took, so it is charged for all that it is allowed.
        var nodes = Work.InScipNodes(work, problem.Rows, problem.Columns + products.Length);
        budget.Spend(double.IsFinite(work) ? work : 0);

        var parameters = Parameters(gap, nodes, settings);

        // OR-Tools cannot interrupt SCIP, so a cancelled search is left to reach its limit by itself.
        var result = Watchdog.Run(() => Solve(ScipModel.Of(problem, products, start), parameters, budget), budget);
        return result ?? SearchResult.Undecided;
    }

    private static string Parameters(double gap, double nodes, string settings)
    {
        var gapLimit = Numbers.Exact(gap);
        var nodeLimit = (long)Math.Clamp(Math.Floor(nodes), 1, MostNodes);
        string[] lines =
        [
            "misc/catchctrlc = FALSE",
            $"numerics/feastol = {FeasibilityTolerance}",
            $"limits/gap = {gapLimit}",
            $"limits/totalnodes = {nodeLimit}",
            settings,
        ];
        return string.Join("\n", lines);
    }

    private static SearchResult Solve(MPModelProto description, string parameters, Budget budget)
    {
        using var model = new ModelBuilderHelper();
        Load(model, description);

        using var solver = new ModelSolverHelper("scip");
        solver.SetSolverSpecificParameters(parameters);
        if (double.IsFinite(budget.SecondsLeft))
        {
            solver.SetTimeLimitInSeconds(Math.Max(ShareOfTimeLeft * budget.SecondsLeft, LeastSeconds));
        }

        solver.Solve(model);

        // Where SCIP cannot tell the two apart, OR-Tools says infeasible, and admits the doubt only in words.
        var mayBeUnbounded = solver.StatusString().Contains("unbounded", StringComparison.OrdinalIgnoreCase);
        return solver.Status() switch
        {
            SolveStatus.OPTIMAL or SolveStatus.FEASIBLE => ReadResult(solver, description.Variable.Count),
            SolveStatus.INFEASIBLE when !mayBeUnbounded => SearchResult.Infeasible,
            SolveStatus.INFEASIBLE or SolveStatus.UNBOUNDED => SearchResult.Undecided with { MayBeUnbounded = true },
            SolveStatus.MODEL_INVALID or SolveStatus.INVALID_SOLVER_PARAMETERS => throw Refusals.ScipRefusedModel(solver.StatusString()),
            _ => SearchResult.Undecided,
        };
    }

    // A file is the only way that OR-Tools takes products from C#.
    private static void Load(ModelBuilderHelper model, MPModelProto description)
    {
        var folder = NativeTempFolder.Create();
        try
        {
            var path = Path.Combine(folder.FullName, "model.bin");
            File.WriteAllBytes(path, description.ToByteArray());
            if (!model.ReadModelFromProtoFile(path))
            {
                throw Refusals.ScipModelUnreadable();
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static SearchResult ReadResult(ModelSolverHelper solver, int variables)
    {
        double[] values = [.. Enumerable.Range(0, variables).Select(solver.VariableValue)];
        var bound = solver.BestObjectiveBound();
        return new(values, bound < NoBoundFrom ? bound : double.PositiveInfinity);
    }
}

using Google.OrTools.ModelBuilder;
using Google.Protobuf;
using OcrsDsl.Scenarios;
using OperationsResearch;

namespace OcrsDsl.Solvers;

/// <summary>What a search over whole numbers found, and what it proved.</summary>
internal sealed record WholeResult(double[]? Values, double Bound);

/// <summary>SCIP, the only solver here that takes products. The others would drop them and still say optimal.</summary>
internal static class Scip
{
    private const double IterationsPerNode = 300;

    public static void Solve(
        LinearProblem problem,
        (int Left, int Right, double Coefficient)[] products,
        Incumbent best,
        Budget budget,
        string settings = ""
    )
    {
        if (best.Values is not null && budget.IsSpent)
        {
            return;
        }

        var (values, bound) = Solve(problem, products, best.Values, best.Gap, budget.WorkLeft, budget, settings);
        if (values is not null)
        {
            best.Offer(values);
        }

        if (best.Values is null || !double.IsNegativeInfinity(bound))
        {
            best.Limit(bound);
        }
    }

    public static WholeResult Solve(
        LinearProblem problem,
        (int Left, int Right, double Coefficient)[] products,
        double[]? start,
        double gap,
        double work,
        Budget budget,
        string settings = ""
    )
    {
        if (problem.Lower.Zip(problem.Upper).Any(bounds => bounds.First > bounds.Second))
        {
            return new(null, double.NegativeInfinity);
        }

        var nodes = Math.Clamp(
            Math.Floor(work / IterationsPerNode / Budget.OfIteration(problem.Rows, problem.Columns + products.Length)),
            1,
            1e15
        );
        budget.Spend(double.IsFinite(work) ? work : 0);
        var parameters =
            $"misc/catchctrlc = FALSE\nnumerics/feastol = 1e-8\nlimits/gap = {Numbers.Exact(gap)}\nlimits/totalnodes = {(long)nodes}\n{settings}";
        var search = Task.Factory.StartNew(
            () => Search(Describe(problem, products, start), parameters, budget.SecondsLeft),
            TaskCreationOptions.LongRunning
        );

        // OR-Tools cannot interrupt SCIP, so a cancelled search is left to reach its limit by itself.
        WaitHandle.WaitAny([((IAsyncResult)search).AsyncWaitHandle, budget.Cancellation.WaitHandle]);
        return search.IsCompleted ? search.GetAwaiter().GetResult() : new(null, double.PositiveInfinity);
    }

    private static WholeResult Search(MPModelProto description, string parameters, double seconds)
    {
        // A file is the only way that OR-Tools takes products from C#.
        using var model = new ModelBuilderHelper();
        var folder = Directory.CreateTempSubdirectory("ocrs-");
        try
        {
            var path = Path.Combine(folder.FullName, "model.bin");
            File.WriteAllBytes(path, description.ToByteArray());
            if (!model.ReadModelFromProtoFile(path))
            {
                throw new InvalidOperationException("OR-Tools could not read the model written for SCIP.");
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        using var solver = new ModelSolverHelper("scip");
        solver.SetSolverSpecificParameters(parameters);
        if (double.IsFinite(seconds))
        {
            solver.SetTimeLimitInSeconds(Math.Max(seconds, 0.01));
        }

        solver.Solve(model);
        return solver.Status() switch
        {
            SolveStatus.OPTIMAL or SolveStatus.FEASIBLE => new(
                [.. Enumerable.Range(0, description.Variable.Count).Select(solver.VariableValue)],
                solver.BestObjectiveBound() is var bound and < 1e19 ? bound : double.PositiveInfinity
            ),
            SolveStatus.INFEASIBLE => new(null, double.NegativeInfinity),
            SolveStatus.UNBOUNDED => throw IBackEnd.Unbounded,
            SolveStatus.MODEL_INVALID or SolveStatus.INVALID_SOLVER_PARAMETERS => throw new InvalidOperationException(
                "SCIP refused the model: " + solver.StatusString()
            ),
            _ => new(null, double.PositiveInfinity),
        };
    }

    private static MPModelProto Describe(LinearProblem problem, (int Left, int Right, double Coefficient)[] products, double[]? start)
    {
        var model = new MPModelProto { Maximize = true, ObjectiveOffset = problem.Constant };
        model.Constraint.AddRange(
            problem.RowLower.Zip(problem.RowUpper, (lower, upper) => new MPConstraintProto { LowerBound = lower, UpperBound = upper })
        );
        for (var column = 0; column < problem.Columns; column++)
        {
            model.Variable.Add(
                new MPVariableProto
                {
                    LowerBound = problem.Lower[column],
                    UpperBound = problem.Upper[column],
                    ObjectiveCoefficient = problem.Profit[column],
                    IsInteger = problem.IsWhole[column],
                }
            );
            for (var at = problem.Start[column]; at < problem.Start[column + 1]; at++)
            {
                model.Constraint[problem.Row[at]].VarIndex.Add(column);
                model.Constraint[problem.Row[at]].Coefficient.Add(problem.Coefficient[at]);
            }
        }

        // SCIP bounds one product with a sum far better than each product by itself. The product stands in a row, because
        // for a quadratic objective OR-Tools adds a variable that a start cannot set, and SCIP then throws the start away.
        var hint = start?.ToList();
        foreach (var shared in products.GroupBy(product => product.Left))
        {
            var (sum, earned) = (model.Variable.Count, model.Variable.Count + 1);
            model.Variable.Add(new MPVariableProto { LowerBound = double.NegativeInfinity, UpperBound = double.PositiveInfinity });
            model.Variable.Add(
                new MPVariableProto
                {
                    LowerBound = double.NegativeInfinity,
                    UpperBound = double.PositiveInfinity,
                    ObjectiveCoefficient = 1,
                }
            );
            model.Constraint.Add(
                new MPConstraintProto
                {
                    LowerBound = 0,
                    UpperBound = 0,
                    VarIndex = { shared.Select(product => product.Right), sum },
                    Coefficient = { shared.Select(product => product.Coefficient), -1 },
                }
            );
            model.GeneralConstraint.Add(
                new MPGeneralConstraintProto
                {
                    QuadraticConstraint = new()
                    {
                        LowerBound = 0,
                        UpperBound = double.PositiveInfinity,
                        Qvar1Index = { shared.Key },
                        Qvar2Index = { sum },
                        Qcoefficient = { 1 },
                        VarIndex = { earned },
                        Coefficient = { -1 },
                    },
                }
            );
            if (start is not null && shared.Sum(product => product.Coefficient * start[product.Right]) is var total)
            {
                hint!.AddRange(total, start[shared.Key] * total);
            }
        }

        if (hint is not null)
        {
            model.SolutionHint = new() { VarIndex = { Enumerable.Range(0, hint.Count) }, VarValue = { hint } };
        }

        return model;
    }
}

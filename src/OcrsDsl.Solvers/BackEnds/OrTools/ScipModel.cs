using OperationsResearch;

namespace OcrsDsl.Solvers;

/// <summary>
/// Writes a problem with products in OR-Tools' own form. SCIP bounds one product with a sum far better than each product
/// by itself, so the products that share a left factor get two more variables: the sum of their right factors, and what they earn.
/// </summary>
internal static class ScipModel
{
    public static MPModelProto Of(LinearProblem problem, (int Left, int Right, double Coefficient)[] products, double[]? start)
    {
        var model = LinearPart(problem);
        var byLeftFactor = products.ToLookup(product => product.Left, product => new Term(product.Right, product.Coefficient));
        foreach (var terms in byLeftFactor)
        {
            var sum = AddSum(model, terms);
            AddEarnings(model, terms.Key, sum);
        }

        if (start is not null)
        {
            model.SolutionHint = Hint(start, byLeftFactor);
        }

        return model;
    }

    private static MPModelProto LinearPart(LinearProblem problem)
    {
        var model = new MPModelProto { Maximize = true, ObjectiveOffset = problem.Constant };
        for (var row = 0; row < problem.Rows; row++)
        {
            model.Constraint.Add(new MPConstraintProto { LowerBound = problem.RowLower[row], UpperBound = problem.RowUpper[row] });
        }

        for (var column = 0; column < problem.Columns; column++)
        {
            var variable = new MPVariableProto
            {
                LowerBound = problem.Lower[column],
                UpperBound = problem.Upper[column],
                ObjectiveCoefficient = problem.Profit[column],
                IsInteger = problem.IsWhole[column],
            };
            model.Variable.Add(variable);
            for (var at = problem.Start[column]; at < problem.Start[column + 1]; at++)
            {
                var constraint = model.Constraint[problem.Row[at]];
                constraint.VarIndex.Add(column);
                constraint.Coefficient.Add(problem.Coefficient[at]);
            }
        }

        return model;
    }

    private static int AddFreeVariable(MPModelProto model)
    {
        model.Variable.Add(new MPVariableProto { LowerBound = double.NegativeInfinity, UpperBound = double.PositiveInfinity });
        return model.Variable.Count - 1;
    }

    private static int AddSum(MPModelProto model, IEnumerable<Term> terms)
    {
        var sum = AddFreeVariable(model);
        var definition = new MPConstraintProto
        {
            LowerBound = 0,
            UpperBound = 0,
            VarIndex = { terms.Select(term => term.Column), sum },
            Coefficient = { terms.Select(term => term.Coefficient), -1 },
        };
        model.Constraint.Add(definition);
        return sum;
    }

    // The product stands in a row, because for a quadratic objective OR-Tools adds a variable that a start cannot set,
    // and SCIP then throws the start away.
    private static void AddEarnings(MPModelProto model, int leftFactor, int sum)
    {
        var earnings = AddFreeVariable(model);
        model.Variable[earnings].ObjectiveCoefficient = 1;

        var atMostProduct = new MPQuadraticConstraint
        {
            LowerBound = 0,
            UpperBound = double.PositiveInfinity,
            Qvar1Index = { leftFactor },
            Qvar2Index = { sum },
            Qcoefficient = { 1 },
            VarIndex = { earnings },
            Coefficient = { -1 },
        };
        model.GeneralConstraint.Add(new MPGeneralConstraintProto { QuadraticConstraint = atMostProduct });
    }

    private static PartialVariableAssignment Hint(double[] start, ILookup<int, Term> byLeftFactor)
    {
        List<double> values = [.. start];
        foreach (var terms in byLeftFactor)
        {
            var sum = terms.Sum(term => term.Coefficient * start[term.Column]);
            var earnings = start[terms.Key] * sum;
            values.Add(sum);
            values.Add(earnings);
        }

        return new() { VarIndex = { Enumerable.Range(0, values.Count) }, VarValue = { values } };
    }

    private readonly record struct Term(int Column, double Coefficient);
}

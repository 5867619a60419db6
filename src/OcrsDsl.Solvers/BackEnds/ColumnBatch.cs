namespace OcrsDsl.Solvers;

/// <summary>Columns in compressed form.</summary>
internal sealed record ColumnBatch(double[] Profit, double[] Lower, double[] Upper, int[] Start, int[] Row, double[] Coefficient)
{
    public int Count => Profit.Length;

    public static ColumnBatch AllOf(LinearProblem problem) =>
        new(problem.Profit, problem.Lower, problem.Upper, problem.Start, problem.Row, problem.Coefficient);
}

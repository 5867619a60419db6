namespace OcrsDsl.Solvers;

/// <summary>
/// Some of a model's rows, each allowed to give way by one common amount, which is to be least. Its profit is minus
/// that amount, which is its last column.
/// </summary>
internal sealed class ElasticProblem
{
    private readonly List<int> modelRows = [];

    public ElasticProblem(Model model, IEnumerable<int> chosenRows)
    {
        var columns = CopyOf(model.Columns);
        var give = columns.Add(default, 0, double.PositiveInfinity, whole: false);
        var rows = new Rows();
        foreach (var row in chosenRows)
        {
            if (double.IsFinite(model.RowsToSolve.Lower[row]))
            {
                AddSide(row, giveCoefficient: 1, model.RowsToSolve.Lower[row], double.PositiveInfinity);
            }

            if (double.IsFinite(model.RowsToSolve.Upper[row]))
            {
                AddSide(row, giveCoefficient: -1, double.NegativeInfinity, model.RowsToSolve.Upper[row]);
            }
        }

        var profit = new double[columns.Count];
        profit[give] = -1;
        Problem = LinearProblem.Of(rows, columns, profit, constant: 0, stays: _ => true);

        void AddSide(int row, double giveCoefficient, double lower, double upper)
        {
            var terms = model.RowsToSolve.TermsOf(row);
            terms.Add(give, giveCoefficient);
            rows.Add(default, terms, lower, upper);
            modelRows.Add(row);
        }
    }

    public LinearProblem Problem { get; }

    /// <summary>For each row of the problem, the model's row of which it is one side.</summary>
    public IReadOnlyList<int> ModelRows => modelRows;

    public static double GiveIn(double[] values) => values[^1];

    private static Columns CopyOf(Columns original)
    {
        var copy = new Columns();
        for (var column = 0; column < original.Count; column++)
        {
            copy.Add(default, original.Lower[column], original.Upper[column], original.IsWhole[column]);
        }

        return copy;
    }
}

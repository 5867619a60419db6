namespace OcrsDsl.Solvers;

/// <summary>Gathers the limits that no block keeps. Every row of the model links until a block takes it over.</summary>
internal sealed class LinkingRows(Model model)
{
    private readonly Rows linking = new();
    private readonly bool[] isInBlock = new bool[model.Rows.Count];

    public void MoveIntoBlock(int row) => isInBlock[row] = true;

    public void MoveOutOfBlock(int row) => isInBlock[row] = false;

    /// <summary>Adds a row for a sale's bound, where its block keeps another limit instead.</summary>
    public void AddBound(int column, double lower, double upper)
    {
        var terms = new Terms();
        terms.Add(column, 1);
        linking.Add(model.Columns.Labels[column], terms, lower, upper);
    }

    /// <summary>All columns under the linking rows. To be called once, when every block is built.</summary>
    public LinearProblem ToProblem(Objective objective)
    {
        var boundCount = linking.Count;
        var rows = model.RowsToSolve;
        if (boundCount == 0)
        {
            return LinearProblem.Of(rows, model.Columns, objective.Linear, objective.Constant, omits: row => isInBlock[row]);
        }

        var terms = new Terms();
        for (var row = 0; row < rows.Count; row++)
        {
            if (!isInBlock[row])
            {
                linking.Add(rows.Labels[row], rows.TermsOf(row, terms), rows.Lower[row], rows.Upper[row]);
            }
        }

        // A block does not look at its sales' bounds, so the rows that stand for them must not turn back into bounds.
        return LinearProblem.Of(linking, model.Columns, objective.Linear, objective.Constant, stays: row => row < boundCount);
    }
}

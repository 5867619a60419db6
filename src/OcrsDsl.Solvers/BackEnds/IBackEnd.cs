namespace OcrsDsl.Solvers;

internal enum Outcome
{
    Optimal,
    Infeasible,

    /// <summary>Interrupted, or given up by the solver: nothing is proved.</summary>
    Stopped,
}

/// <summary>Columns in compressed form.</summary>
internal sealed record ColumnBatch(double[] Profit, double[] Lower, double[] Upper, int[] Start, int[] Row, double[] Coefficient);

/// <summary>A simplex solver that maximises and keeps its basis between solves. It starts with a problem's rows and no columns.</summary>
internal interface IBackEnd : IDisposable
{
    static ModelException Unbounded =>
        new("Profit has no upper limit: a revenue grows with a variable that nothing bounds. Give it AtMost, or a constraint.");

    void Add(ColumnBatch columns);

    /// <summary>Sets the profits and bounds of columns, given in increasing order.</summary>
    void Change(int[] slots, ColumnBatch columns);

    void ChangeRow(int row, double lower, double upper);

    void Remove(bool[] removed);

    /// <summary>Solves, and may stop as soon as it is clear that the columns' profit cannot reach a floor.</summary>
    Outcome Solve(double floor);

    void Read(double[] values, double[] duals);
}

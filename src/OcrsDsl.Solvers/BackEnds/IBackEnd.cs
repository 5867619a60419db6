namespace OcrsDsl.Solvers;

/// <summary>A simplex solver that maximises and keeps its basis between solves. It starts with a problem's rows and no columns.</summary>
internal interface IBackEnd : IDisposable
{
    void Add(ColumnBatch batch);

    void Change(ColumnChanges changes);

    void ChangeRow(int row, double lower, double upper);

    /// <summary>Removes the columns in some slots. The later ones move down.</summary>
    void Remove(bool[] isRemoved);

    /// <summary>Solves, and may stop as soon as it is clear that the columns' profit cannot reach a floor.</summary>
    Outcome Solve(double floor);

    void Read(double[] values, double[] duals);
}

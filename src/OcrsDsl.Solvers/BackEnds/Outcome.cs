namespace OcrsDsl.Solvers;

/// <summary>How the solve of a linear program ended.</summary>
internal enum Outcome
{
    Optimal,
    Infeasible,
    Unbounded,

    /// <summary>Interrupted, or given up by the solver: nothing is proved.</summary>
    Stopped,
}

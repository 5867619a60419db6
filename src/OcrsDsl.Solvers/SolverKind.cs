namespace OcrsDsl;

/// <summary>The solvers that ship with OR-Tools.</summary>
public enum SolverKind
{
    /// <summary>HiGHS, but a network simplex method where the rows are a network. The default.</summary>
    Highs,

    /// <summary>GLOP for linear programs, and SCIP for whole numbers.</summary>
    Glop,

    /// <summary>CLP for linear programs, and SCIP for whole numbers.</summary>
    Clp,

    /// <summary>SCIP on the whole model, with no decomposition or pattern search.</summary>
    Scip,
}

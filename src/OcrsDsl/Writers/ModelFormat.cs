namespace OcrsDsl;

/// <summary>The forms a model can be written in.</summary>
public enum ModelFormat
{
    /// <summary>Algebra in the domain's words.</summary>
    Text,

    /// <summary>The CPLEX LP format.</summary>
    Lp,

    /// <summary>Free MPS, minimising the negated profit.</summary>
    Mps,

    /// <summary>A LaTeX document with one indexed formula for each declaration.</summary>
    Latex,
}

namespace OcrsDsl.Solvers;

/// <summary>Whether a solve lets plans lie inside the margin between the two sides of an If.</summary>
internal enum Margins
{
    /// <summary>It does not. Such plans survive rounding, and are the ones that the written model has.</summary>
    KeptClear,

    /// <summary>It does. Only this can prove that there is no plan at all.</summary>
    Open,
}

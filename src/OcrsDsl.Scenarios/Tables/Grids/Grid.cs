namespace OcrsDsl.Scenarios;

/// <summary>The rows of a text table or a sheet that are not empty, read as they are asked for.</summary>
/// <param name="Sheet">The sheet's name, or null for a text table.</param>
/// <param name="Separator">A text table's separator, or null for a sheet.</param>
/// <param name="Rows">The rows, read afresh by each enumeration. Reading them may throw <see cref="TableException"/>.</param>
/// <param name="Height">How many lines of a text table hold anything; 0 for a sheet.</param>
internal sealed record Grid(string? Sheet, char? Separator, IEnumerable<Row> Rows, int Height = 0)
{
    /// <summary>Whether the text is not Unicode, so that names in it may be garbled.</summary>
    public bool IsEncodingAssumed { get; init; }

    public bool IsSheet => Sheet is not null;

    public bool IsCommaSeparated => Separator == ',';
}

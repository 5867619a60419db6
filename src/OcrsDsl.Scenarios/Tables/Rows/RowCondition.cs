namespace OcrsDsl.Scenarios;

/// <summary>One entry of the option <c>where</c>.</summary>
/// <param name="Heading">The column to look at.</param>
/// <param name="Values">What a row that is kept has there.</param>
internal sealed record RowCondition(Scalar Heading, IReadOnlyList<Scalar> Values)
{
    /// <summary>Whether it stands under <c>except</c>, so that rows with these values are the ones to leave out.</summary>
    public bool Excludes { get; init; }
}

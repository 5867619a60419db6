using System.Globalization;

namespace OcrsDsl.Pins;

/// <summary>Something that a build does, with a figure if it is about one. A release's facts are promises to its users.</summary>
internal sealed record Fact(string Statement, double? Figure = null)
{
    private const string About = " is about ";

    // Two plans that are each within the default gap of the best differ by no more than that gap.
    private const double Tolerance = 0.001;

    public static Fact Parse(string line) =>
        line.Split(About) is [var statement, var figure] ? new(statement, double.Parse(figure, CultureInfo.InvariantCulture)) : new(line);

    public bool IsKeptBy(Fact observed) =>
        Figure is not { } figure || Math.Abs(figure - (observed.Figure ?? double.NaN)) <= Tolerance * Math.Abs(figure);

    public override string ToString() =>
        Figure is { } figure ? Statement + About + figure.ToString("R", CultureInfo.InvariantCulture) : Statement;
}

using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>A position in a file, counted from 1. In a workbook it is a row and column of a sheet.</summary>
internal readonly record struct Place(string Path, int Line, int Column, string? Sheet = null)
{
    public static Place StartOf(string path) => new(path, 1, 1);

    /// <summary>How to point here in a message about another place.</summary>
    public string SeenFrom(Place other) => other.Path == Path ? Invariant($"line {Line}") : Invariant($"line {Line} of {Path}");
}

namespace OcrsDsl.Scenarios;

/// <summary>A position in a file, counted from 1.</summary>
internal readonly record struct Place(string Path, int Line, int Column)
{
    public static Place StartOf(string path) => new(path, 1, 1);

    /// <summary>How to point here in a message about another place.</summary>
    public string SeenFrom(Place other) => other.Path == Path ? Invariant($"line {Line}") : Invariant($"line {Line} of {Path}");
}

namespace OcrsDsl.Scenarios;

/// <summary>What the reading of one type needs to know of the whole file, to take that type's part of each table.</summary>
/// <param name="Position">Its position among all the types.</param>
/// <param name="All">The names of all the types.</param>
/// <param name="Overrides">What it states itself.</param>
/// <param name="TableFiles">The table files, which are read once for all the types.</param>
internal sealed record TypeAmongOthers(int Position, IReadOnlyList<TypeNames> All, Mapping Overrides, TableFiles TableFiles)
{
    /// <summary>What each of the types states itself.</summary>
    public IReadOnlyList<Mapping> AllOverrides { get; init; } = [];

    /// <summary>For a file with no types.</summary>
    public static TypeAmongOthers None(Mapping file, SourceFiles files) => new(0, [], file with { Pairs = [] }, new(files));

    public bool States(string path) => Overrides.At(path.Split('.')) is not null;

    public bool AnyTypeStates(string path) => AllOverrides.Any(overrides => overrides.At(path.Split('.')) is not null);

    public TypeScope ScopeOf(string path, TableShape shape)
    {
        if (shape.IsShared)
        {
            return TypeScope.Shared;
        }

        return States(path) ? TypeScope.OneType : TypeScope.EachType;
    }
}

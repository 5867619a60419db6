using OcrsDsl.Scenarios;

namespace OcrsDsl.Generators;

/// <summary>A part, rule or formulation as far as scenarios and other projects need to know it.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="FullName">Its class.</param>
/// <param name="Declarations">What it declares, in <see cref="OfferNotation"/>.</param>
internal sealed record Offer(OfferKind Kind, string FullName, EquatableList<string> Declarations)
{
    /// <summary>Whether another rule of the same name is used in its place.</summary>
    public bool GivesWay { get; init; }

    public string Name => FullName.Split('.').Last();

    public string Key => Naming.Snake(Name);

    /// <summary>The names that its rows and variables have in a model.</summary>
    public IEnumerable<string> Names => OfferNotation.NamesIn(Declarations);

    public RuleSchema Schema => OfferNotation.SchemaOf(Key, Declarations);

    public static Offer Of(Part part)
    {
        var kind = part.IsRule ? OfferKind.Rule : OfferKind.ModelPart;
        return new(kind, part.Class.FullName, [.. OfferNotation.Write(part.Members)]) { GivesWay = part.GivesWay };
    }

    public static Offer Of(FormulationClass formulation) => new(OfferKind.Formulation, formulation.Class.FullName, []);

    public bool IsNamedLike(Offer other) => Kind == other.Kind && Key == other.Key;
}

/// <summary>The attributes that mark a class.</summary>
internal enum OfferKind
{
    ModelPart,
    Rule,
    Formulation,
}

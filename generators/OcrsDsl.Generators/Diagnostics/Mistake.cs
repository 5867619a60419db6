namespace OcrsDsl.Generators;

/// <summary>
/// The catalogue of mistakes in declarations. An id is never reused for another meaning. OCRS0202 and OCRS0208
/// are the language's own, reported by the compiler through refused operators.
/// </summary>
internal sealed record Mistake(string Id, string Title)
{
    public static readonly Mistake WrongIndex = new("OCRS0201", "An index is of the wrong type");
    public static readonly Mistake Units = new("OCRS0203", "Units do not agree");
    public static readonly Mistake DuplicateName = new("OCRS0204", "A name is declared twice");
    public static readonly Mistake MissingPart = new("OCRS0205", "A formulation lacks a part");
    public static readonly Mistake WrongForm = new("OCRS0206", "A declaration has the wrong form");
    public static readonly Mistake CollidingNames = new("OCRS0207", "Two names become the same in C#");

    public Problem At(Spot spot, string message) => new(Id, Title, true, spot, message);

    public Problem At(SyntaxNode node, string message) => At(Spot.Of(node.GetLocation()), message);

    public Problem At(ISymbol symbol, string message) => At(Spot.Of(symbol), message);
}

using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>
/// The kinds of mistake in declarations; their messages stand in the files beside this one. An id is never reused for another meaning.
/// OCRS0202 is the language's own, reported by the compiler through refused operators, as is most of OCRS0208.
/// </summary>
internal sealed record Mistake(string Id, string Title, bool IsError = true)
{
    public static readonly Mistake WrongIndex = new("OCRS0201", "An index is of the wrong type");
    public static readonly Mistake Units = new("OCRS0203", "Units do not agree");
    public static readonly Mistake DuplicateName = new("OCRS0204", "A name is declared twice");
    public static readonly Mistake MissingPart = new("OCRS0205", "A formulation lacks a part");
    public static readonly Mistake WrongForm = new("OCRS0206", "A declaration has the wrong form");
    public static readonly Mistake CollidingNames = new("OCRS0207", "Two names become the same in C#");
    public static readonly Mistake Operator = new("OCRS0208", "An operator is not part of the language");
    public static readonly Mistake WrongTarget = new("OCRS0209", "An addition or replacement does not fit its target");
    public static readonly Mistake Habit = new("OCRS0210", "This C# cannot work in a declaration");
    public static readonly Mistake WholeDivision = new("OCRS0211", "A division of whole numbers may drop its remainder", IsError: false);

    public Problem At(Spot spot, string message) => new(Id, Title, IsError, spot, message);

    public Problem At(SyntaxNode node, string message) => At(Spot.Of(node.GetLocation()), message);

    public Problem At(ISymbol symbol, string message) => At(Spot.Of(symbol), message);
}

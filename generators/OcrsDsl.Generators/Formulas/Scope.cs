using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>What the names in an expression stand for.</summary>
internal sealed record Scope(Scope? Outer = null, ISymbol? Name = null, Formula? Value = null, bool IsIndex = false)
{
    public Formula? this[ISymbol symbol] => Name?.Name == symbol.Name ? Value : Outer?[symbol];

    public Scope With(ISymbol name, Formula value) => new(this, name, value);

    /// <summary>Gives an index the letter of its set, primed as often as it takes to be new.</summary>
    public Scope WithIndex(IParameterSymbol index)
    {
        var letter = index.Type.Name switch
        {
            "Lane" => @"\ell",
            "Port" => "p",
            "Group" => "g",
            "Period" => "t",
            "Season" => @"\sigma",
            _ => "k",
        };
        while (Uses(letter))
        {
            letter += "'";
        }

        var unit = index.Type.Is("Period") ? Unit.Period : null;
        return new(this, index, new Formula(letter, Unit: unit), IsIndex: true);
    }

    private bool Uses(string letter) => (IsIndex && Value!.Tex == letter) || (Outer?.Uses(letter) ?? false);
}

namespace OcrsDsl.Generators;

/// <summary>How tightly a formula holds together, from loosest to tightest.</summary>
internal enum Binding
{
    Relation,
    Sum,
    BigOperator,
    Product,
    Atom,
}

/// <summary>An expression in LaTeX, with its unit where that is known.</summary>
internal sealed record Formula(string Tex, Binding Binding = Binding.Atom, Unit? Unit = null)
{
    /// <summary>Whether it is a bare number, which takes the unit of whatever it is added to or compared with.</summary>
    public bool IsBare { get; init; }

    /// <summary>Whether a bare number multiplies it, which in a revenue or cost may stand for a price.</summary>
    public bool HasBareFactor { get; init; }

    public static Formula Word(string name) => new($@"\mathrm{{{Latex.Text(Naming.Snake(name))}}}");

    public static Formula Code(SyntaxNode code) => new($@"\texttt{{{Latex.Text(code.NormalizeWhitespace().ToString())}}}");

    public string Within(Binding context) => Binding < context ? $@"\left({Tex}\right)" : Tex;
}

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
            _ => "k",
        };
        while (Uses(letter))
        {
            letter += "'";
        }

        return new(this, index, new(letter, Unit: index.Type.Is("Period") ? Unit.Period : null), IsIndex: true);
    }

    private bool Uses(string letter) => (IsIndex && Value!.Tex == letter) || (Outer?.Uses(letter) ?? false);
}

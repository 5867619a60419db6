using Microsoft.CodeAnalysis;
using OcrsDsl.Scenarios;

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

    public static Formula Number(double value)
    {
        var tex = value switch
        {
            double.NegativeInfinity => @"-\infty",
            double.PositiveInfinity => @"\infty",
            _ => Numbers.Exact(value),
        };
        return new(tex) { IsBare = true };
    }

    public static Formula Word(string name) => new($@"\mathrm{{{Latex.Text(Naming.Snake(name))}}}");

    public static Formula Code(SyntaxNode code) => new($@"\texttt{{{Latex.Text(code.NormalizeWhitespace().ToString())}}}");

    public static string Cases(Formula condition, Formula yes, Formula no) =>
        $@"\begin{{cases}} {yes.Tex} & \text{{if }} {condition.Tex} \\ {no.Tex} & \text{{otherwise}} \end{{cases}}";

    /// <summary>A symbol with a subscript. One that has a subscript already needs braces.</summary>
    public static string Subscripted(string symbol, string subscript)
    {
        var hasSubscript = symbol.Replace(@"\_", "").Contains("_");
        var whole = hasSubscript ? $"{{{symbol}}}" : symbol;
        return $"{whole}_{{{subscript}}}";
    }

    public string Within(Binding context) => Binding < context ? $@"\left({Tex}\right)" : Tex;
}

using System.Text;
using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>Writes one declaration as an indexed formula, and checks its unit against what its role needs.</summary>
internal sealed class DeclarationFormula
{
    private readonly IMethodSymbol method;
    private readonly Operators operators;
    private readonly FormulaReader reader;
    private readonly Scope scope;
    private readonly string indices;

    public DeclarationFormula(IMethodSymbol method, Compilation compilation, List<Problem> problems)
    {
        this.method = method;
        operators = new(problems);
        reader = new(compilation, operators);
        scope = method.Parameters.Aggregate(new Scope(), (outer, index) => outer.WithIndex(index));
        indices = string.Join(", ", method.Parameters.Select(index => scope[index]!.Tex));
    }

    private SyntaxNode Syntax => method.DeclaringSyntaxReferences[0].GetSyntax();

    /// <summary>The expression after the arrow, or the only statement, or else the whole block.</summary>
    private SyntaxNode BodySyntax
    {
        get
        {
            var body = Syntax.ChildNodes().Last();
            return body.ChildNodes().ToList() is [var only] ? only : body;
        }
    }

    private string ForAll => indices == "" ? "" : $@" \qquad \forall\, {indices}";

    private string ForAllTypes => method.IsMarkedShared() ? @" \quad \text{once for all types}" : "";

    /// <param name="role">What the method declares.</param>
    /// <param name="settings">Its settings.</param>
    /// <param name="target">The open definition that it adds to or replaces, if any.</param>
    public string Write(MemberRole role, List<Setting> settings, IMethodSymbol? target) =>
        role switch
        {
            MemberRole.Parameter or MemberRole.Set => Itself().Tex + ForAll,
            MemberRole.Variable => Variable(ValuesOf(settings, "the variable")) + ForAllTypes + ForAll,
            MemberRole.Constraint => Body().Tex + ForAll,
            MemberRole.Addition => Equation(target!, @"\mathrel{+}=") + ForAll,
            MemberRole.Definition when method.IsOpenDefinition() => Open(ValuesOf(settings, "its declaration")) + ForAll,
            MemberRole.Definition => Equation(target ?? method, "=") + ForAll,
            _ => Money(role) + ForAllTypes,
        };

    private Formula Itself() => Use(method, method.Parameters);

    private Formula Body() => reader.Body(method, scope) ?? Formula.Word(method.Name);

    private Formula Use(ISymbol member, IEnumerable<IParameterSymbol> at) => reader.Use(member, [.. at.Select(index => scope[index]!)]);

    private string Equation(IMethodSymbol defined, string sign)
    {
        var left = Use(defined, method.Parameters);
        var right = Body();
        var whose = defined.IsSame(method) ? "its declaration" : defined.Name;
        operators.Agree(BodySyntax, right.Unit, left.Unit, "the expression", whose);
        return $"{left.Tex} {sign} {right.Tex}";
    }

    private string Open(Dictionary<string, string> values)
    {
        var usual = values.TryGetValue("Usually", out var tex) ? tex : "0";
        return $@"{Itself().Tex} = {usual} \quad \text{{unless a rule changes it}}";
    }

    private string Money(MemberRole role)
    {
        var body = Body();
        var unit = body.HasBareFactor ? null : body.Unit;
        var isCost = role == MemberRole.Cost;
        operators.Agree(BodySyntax, unit, Unit.Money, "the expression", isCost ? "a cost" : "a revenue");

        var sign = isCost ? "-" : "+";
        var sum = indices == "" ? "" : $@"\sum_{{{indices}}} ";
        return $"{sign} {sum}{body.Within(Binding.BigOperator)}";
    }

    /// <summary>The LaTeX of each setting, once its unit is checked.</summary>
    private Dictionary<string, string> ValuesOf(List<Setting> settings, string owner)
    {
        var values = new Dictionary<string, string>();
        foreach (var setting in settings)
        {
            var value = setting.Number is { } number ? Formula.Number(number) : Use(setting.Member!, setting.Arguments);
            operators.Agree(Syntax, value.Unit, Itself().Unit, setting.Name, owner);
            values[setting.Name] = value.Tex;
        }

        return values;
    }

    private string Variable(Dictionary<string, string> values)
    {
        var least = values.TryGetValue("AtLeast", out var given) ? given : "0";
        var tex = new StringBuilder($@"{least} \le {Itself().Tex}");
        AddClause("AtMost", @" \le ");
        if (method.Quantity()!.Named("Whole") is true)
        {
            tex.Append(@",\ \text{whole}");
        }

        AddClause("Where", @" \quad \text{where } ");
        AddClause("Elsewhere", @",\ \text{else } ");
        AddClause("Given", @";\quad ", @" \text{ where given}");
        AddClause("BeforeStart", @";\quad ", @" \text{ for } t < 1");
        return tex.ToString();

        void AddClause(string setting, string before, string after = "")
        {
            if (values.TryGetValue(setting, out var value))
            {
                tex.Append(before).Append(value).Append(after);
            }
        }
    }
}

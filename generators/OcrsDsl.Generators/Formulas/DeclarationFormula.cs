namespace OcrsDsl.Generators;

/// <summary>Writes one declaration as an indexed formula, and checks its unit against what its role needs.</summary>
internal sealed class DeclarationFormula
{
    private readonly IMethodSymbol method;
    private readonly Operators operators;
    private readonly FormulaReader reader;
    private readonly Scope scope;

    public DeclarationFormula(IMethodSymbol method, Compilation compilation, List<Problem> problems)
    {
        this.method = method;
        operators = new(problems);
        reader = new(compilation, operators);
        scope = method.Parameters.Aggregate(new Scope(), (outer, index) => outer.WithIndex(index));
    }

    private SyntaxNode Syntax => method.DeclaringSyntaxReferences[0].GetSyntax();

    private SyntaxNode BodySyntax =>
        Syntax.ChildNodes().Last() is var body && body.ChildNodes().Count() == 1 ? body.ChildNodes().First() : body;

    public string Write(MemberRole role, List<Setting> settings)
    {
        var indices = string.Join(", ", method.Parameters.Select(index => scope[index]!.Tex));
        var forAll = indices == "" ? "" : $@" \qquad \forall\, {indices}";
        if (role is MemberRole.Parameter or MemberRole.Variable)
        {
            return (role == MemberRole.Variable ? Variable(settings) : Itself().Tex) + forAll;
        }

        var body = reader.Body(method, scope) ?? Formula.Word(method.Name);
        if (role == MemberRole.Constraint)
        {
            return body.Tex + forAll;
        }

        if (role == MemberRole.Definition)
        {
            operators.Agree(BodySyntax, body.Unit, Itself().Unit, "the expression", "its declaration");
            return $"{Itself().Tex} = {body.Tex}{forAll}";
        }

        operators.Agree(
            BodySyntax,
            body.HasBareFactor ? null : body.Unit,
            Unit.Money,
            "the expression",
            $"a {role.ToString().ToLowerInvariant()}"
        );
        return $"{(role == MemberRole.Cost ? "-" : "+")} {(indices == "" ? "" : $@"\sum_{{{indices}}} ")}{body.Within(Binding.BigOperator)}";
    }

    private Formula Itself() => Use(method, method.Parameters);

    private Formula Use(ISymbol member, IEnumerable<IParameterSymbol> indices) =>
        reader.Use(member, [.. indices.Select(index => scope[index]!)]);

    private string Variable(List<Setting> settings)
    {
        var itself = Itself();
        var values = new Dictionary<string, string>();
        foreach (var setting in settings)
        {
            var value = setting.Number is { } number
                ? new(double.IsInfinity(number) ? (number < 0 ? @"-\infty" : @"\infty") : Numbers.Exact(number))
                : Use(setting.Member!, setting.Arguments!);
            operators.Agree(Syntax, value.Unit, itself.Unit, setting.Name, "the variable");
            values[setting.Name] = value.Tex;
        }

        string Clause(string name, string before, string after = "") => values.TryGetValue(name, out var tex) ? before + tex + after : "";
        return $@"{(values.TryGetValue("AtLeast", out var least) ? least : "0")} \le {itself.Tex}"
            + Clause("AtMost", @" \le ")
            + (method.Quantity()!.Named("Whole") is true ? @",\ \text{whole}" : "")
            + Clause("Where", @" \quad \text{where } ")
            + Clause("Elsewhere", @",\ \text{else } ")
            + Clause("Given", @";\quad ", @" \text{ where given}")
            + Clause("BeforeStart", @";\quad ", @" \text{ for } t < 1");
    }
}

using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Reads C# as mathematics. One walk gives the LaTeX and infers the unit, so the two cannot drift apart.</summary>
internal sealed class FormulaReader(Compilation compilation, Operators operators)
{
    private const int DeepestHelper = 6;
    private const int DeepestExpression = 300;

    private int helpers;
    private int depth;

    /// <summary>What a method or property returns. A body with loops or branches has no formula, but its units are still checked.</summary>
    public Formula? Body(ISymbol member, Scope scope)
    {
        var syntax = ((member as IMethodSymbol)?.PartialImplementationPart ?? member)
            .DeclaringSyntaxReferences.FirstOrDefault()
            ?.GetSyntax();
        if (syntax is null || !compilation.ContainsSyntaxTree(syntax.SyntaxTree))
        {
            return null;
        }

        var arrow = (syntax as MethodDeclarationSyntax)?.ExpressionBody ?? (syntax as PropertyDeclarationSyntax)?.ExpressionBody;
        return arrow is not null ? Read(arrow.Expression, scope)
            : (syntax as MethodDeclarationSyntax)?.Body is { } block ? Block(block, scope)
            : null;
    }

    /// <summary>A member applied to its indices: by its symbol if it is a quantity, and written out if it is a helper.</summary>
    public Formula Use(ISymbol member, IReadOnlyList<Formula> indices)
    {
        var quantity = member.Quantity();
        if (quantity is null && helpers < DeepestHelper)
        {
            var parameters = (member as IMethodSymbol)?.Parameters ?? [];
            helpers++;
            var body =
                parameters.Length == indices.Count
                    ? Body(
                        member,
                        parameters
                            .Select((name, i) => (name, i))
                            .Aggregate(new Scope(), (scope, next) => scope.With(next.name, indices[next.i]))
                    )
                    : null;
            helpers--;
            if (body is not null)
            {
                return body;
            }
        }

        var symbol = quantity?.ConstructorArguments.FirstOrDefault().Value as string ?? Formula.Word(member.Name).Tex;
        var subscript = string.Join(",", indices.Select(index => index.Tex));
        var tex =
            indices.Count == 0 ? symbol
            : symbol == "" ? subscript
            : $"{(symbol.Replace(@"\_", "").Contains("_") ? $"{{{symbol}}}" : symbol)}_{{{subscript}}}";
        return new(tex, symbol == "" && indices is [var only] ? only.Binding : Binding.Atom, Unit.Parse(quantity?.Named("Unit") as string));
    }

    private Formula Read(ExpressionSyntax node, Scope scope)
    {
        var formula =
            ++depth > DeepestExpression
                ? new(@"\dots")
                : node switch
                {
                    ParenthesizedExpressionSyntax inner => Read(inner.Expression, scope),
                    CastExpressionSyntax cast => Read(cast.Expression, scope),
                    PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression } certain => Read(
                        certain.Operand,
                        scope
                    ),
                    LiteralExpressionSyntax { Token.Value: int or double or long or float } number => new(
                        Numbers.Exact(Convert.ToDouble(number.Token.Value, System.Globalization.CultureInfo.InvariantCulture))
                    )
                    {
                        IsBare = true,
                    },
                    PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" or "!" } prefix when Read(prefix.Operand, scope) is var operand =>
                        operand with
                        {
                            Tex = (prefix.OperatorToken.Text == "-" ? "-" : @"\text{not } ") + operand.Within(Binding.BigOperator),
                            Binding = Binding.Sum,
                        },
                    BinaryExpressionSyntax binary => operators.Binary(binary, Read(binary.Left, scope), Read(binary.Right, scope)),
                    ConditionalExpressionSyntax choice => Conditional(choice, scope),
                    InvocationExpressionSyntax call => Call(call, scope),
                    IdentifierNameSyntax or MemberAccessExpressionSyntax => Name(node, scope),
                    _ => Formula.Code(node),
                };
        depth--;
        return formula;
    }

    private Formula Block(BlockSyntax block, Scope scope)
    {
        var model = compilation.GetSemanticModel(block.SyntaxTree);
        var changed = block
            .DescendantNodes()
            .OfType<AssignmentExpressionSyntax>()
            .Select(assignment => assignment.Left.ToString())
            .ToList();
        foreach (
            var local in block.Statements.OfType<LocalDeclarationStatementSyntax>().SelectMany(statement => statement.Declaration.Variables)
        )
        {
            if (local.Initializer is { } start && !changed.Contains(local.Identifier.Text) && model.GetDeclaredSymbol(local) is { } symbol)
            {
                scope = scope.With(symbol, Read(start.Value, scope));
            }
        }

        var results = block
            .DescendantNodes(node => node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
            .OfType<ReturnStatementSyntax>()
            .Select(statement => statement.Expression)
            .OfType<ExpressionSyntax>()
            .Select(result => Read(result, scope))
            .ToList();
        return
            results.Count == 1 && block.Statements.All(statement => statement is LocalDeclarationStatementSyntax or ReturnStatementSyntax)
            ? results[0]
            : (results.Find(result => result.Unit is not null) ?? new("")) with
            {
                Tex = @"\text{(computed by statements in the source)}",
                Binding = Binding.Atom,
            };
    }

    private Formula Conditional(ConditionalExpressionSyntax choice, Scope scope)
    {
        var (condition, yes, no) = (Read(choice.Condition, scope), Read(choice.WhenTrue, scope), Read(choice.WhenFalse, scope));
        return choice.WhenFalse.IsKind(SyntaxKind.NullLiteralExpression)
                ? yes with
                {
                    Tex = $@"{yes.Tex} \quad \text{{if }} {condition.Tex}",
                    Binding = Binding.Relation,
                }
            : choice.WhenTrue.IsKind(SyntaxKind.NullLiteralExpression)
                ? no with
                {
                    Tex = $@"{no.Tex} \quad \text{{unless }} {condition.Tex}",
                    Binding = Binding.Relation,
                }
            : operators.Alike(choice, Cases(condition, yes, no), Binding.Atom, yes, no);
    }

    private static string Cases(Formula condition, Formula yes, Formula no) =>
        $@"\begin{{cases}} {yes.Tex} & \text{{if }} {condition.Tex} \\ {no.Tex} & \text{{otherwise}} \end{{cases}}";

    private Formula Name(ExpressionSyntax node, Scope scope) =>
        SymbolOf(node) switch
        {
            (IParameterSymbol or ILocalSymbol) and var name => scope[name] ?? Formula.Word(name.Name),
            IPropertySymbol { Name: "Value", ContainingType.Name: "Nullable" } when node is MemberAccessExpressionSyntax access => Read(
                access.Expression,
                scope
            ),
            (IPropertySymbol or IFieldSymbol) and var member => Use(member, Receiver(node, member, scope)),
            _ => Formula.Code(node),
        };

    // A port or lane before the dot is an index; the network or another part is not.
    private Formula[] Receiver(ExpressionSyntax node, ISymbol member, Scope scope) =>
        node is MemberAccessExpressionSyntax access
        && !member.IsStatic
        && !member.ContainingType.Is("Network")
        && member.ContainingType.Attribute("ModelPart", "Rule") is null
            ? [Read(access.Expression, scope)]
            : [];

    private Formula Call(InvocationExpressionSyntax call, Scope scope)
    {
        if (SymbolOf(call) is not IMethodSymbol method)
        {
            return Formula.Code(call);
        }

        var arguments = call
            .ArgumentList.Arguments.Select(
                (argument, i) =>
                    (
                        argument.Expression,
                        Position: method
                            .Parameters.FirstOrDefault(parameter => parameter.Name == argument.NameColon?.Name.Identifier.ValueText)
                            ?.Ordinal
                            ?? i
                    )
            )
            .OrderBy(argument => argument.Position)
            .Select(argument => argument.Expression)
            .ToList();
        var receiver = (call.Expression as MemberAccessExpressionSyntax)?.Expression;
        switch (method.ContainingType.Name, method.Name, arguments)
        {
            case ("Algebra", "Sum", [var set, LambdaExpressionSyntax term]) when Lambda(term, scope) is var (index, body):
                return body with
                {
                    Tex = $@"\sum_{{{index} \in {Read(set, scope).Tex}}} {body.Within(Binding.BigOperator)}",
                    Binding = Binding.BigOperator,
                };
            case ("Enumerable", "Where", [LambdaExpressionSyntax filter])
                when receiver is not null && Lambda(filter, scope) is var (index, body):
                return new($@"\{{{index} \in {Read(receiver, scope).Tex} : {body.Tex}\}}");
            case ("Algebra" or "Math", "Max" or "Min", [var first, var second])
                when (Read(first, scope), Read(second, scope)) is var (a, b):
                return operators.Alike(call, $@"\{method.Name.ToLowerInvariant()}\left({a.Tex},\ {b.Tex}\right)", Binding.Atom, a, b);
            case ("Algebra", "If", [var condition]):
                return Read(condition, scope);
            case ("Algebra", "Whole", [var value]):
                return new($@"{Read(value, scope).Tex} \in \mathbb{{Z}}", Binding.Relation);
            case ("Condition", "Then", [var then]) when receiver is not null:
                return new($@"{Read(receiver, scope).Tex} \implies {Read(then, scope).Tex}", Binding.Relation);
            case ("Choice", "Else", [var otherwise])
                when receiver
                    is InvocationExpressionSyntax
                    {
                        Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "Then" } test,
                        ArgumentList.Arguments: [var then]
                    }:
                return new(Cases(Read(test.Expression, scope), Read(then.Expression, scope), Read(otherwise, scope)));
            default:
                return Use(method, [.. Receiver(call.Expression, method, scope), .. arguments.Select(argument => Read(argument, scope))]);
        }
    }

    private (string Index, Formula Body) Lambda(LambdaExpressionSyntax lambda, Scope scope)
    {
        if (SymbolOf(lambda) is not IMethodSymbol { Parameters: [var index] })
        {
            return ("k", Formula.Code(lambda.Body));
        }

        scope = scope.WithIndex(index);
        return (scope.Value!.Tex, lambda.ExpressionBody is { } body ? Read(body, scope) : Block(lambda.Block!, scope));
    }

    private ISymbol? SymbolOf(SyntaxNode node) => compilation.GetSemanticModel(node.SyntaxTree).GetSymbolInfo(node).Symbol;
}

using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Reads C# as mathematics. One walk gives the LaTeX and infers the unit, so the two cannot drift apart.</summary>
internal sealed class FormulaReader(Compilation compilation, Operators operators)
{
    // Helpers may call each other in a circle, and an expression may be too long for the stack.
    private const int DeepestHelper = 6;
    private const int DeepestExpression = 300;

    private int helpers;
    private int depth;

    /// <summary>What a method or property returns. A body with loops or branches has no formula, but its units are still checked.</summary>
    public Formula? Body(ISymbol member, Scope scope)
    {
        var implemented = (member as IMethodSymbol)?.PartialImplementationPart ?? member;
        var syntax = implemented.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        if (syntax is null || !compilation.ContainsSyntaxTree(syntax.SyntaxTree))
        {
            return null;
        }

        return syntax switch
        {
            MethodDeclarationSyntax { ExpressionBody: { } arrow } => Read(arrow.Expression, scope),
            PropertyDeclarationSyntax { ExpressionBody: { } arrow } => Read(arrow.Expression, scope),
            MethodDeclarationSyntax { Body: { } block } => Block(block, scope),
            _ => null,
        };
    }

    /// <summary>A member applied to its indices: by its symbol if it is a quantity, and written out if it is a helper.</summary>
    public Formula Use(ISymbol member, IReadOnlyList<Formula> indices)
    {
        var quantity = member.Quantity();
        if (quantity is null && WrittenOut(member, indices) is { } body)
        {
            return body;
        }

        var symbol = quantity?.ConstructorArguments.FirstOrDefault().Value as string ?? Formula.Word(member.Name).Tex;
        var unit = Unit.Parse(quantity?.Named("Unit") as string);
        var subscript = string.Join(",", indices.Select(index => index.Tex));
        return indices switch
        {
            [] => new(symbol, Unit: unit),

            // A quantity with an empty symbol is its index, as a period's number is the period.
            [var only] when symbol == "" => new(subscript, only.Binding, unit),
            _ when symbol == "" => new(subscript, Unit: unit),
            _ => new(Formula.Subscripted(symbol, subscript), Unit: unit),
        };
    }

    public Formula Read(ExpressionSyntax node, Scope scope)
    {
        depth++;
        var formula = depth > DeepestExpression ? new Formula(@"\dots") : ReadByKind(node, scope);
        depth--;
        return formula;
    }

    public Formula Block(BlockSyntax block, Scope scope)
    {
        var withLocals = WithLocals(block, scope);
        var own = block.DescendantNodes(node => node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax));
        var returned = own.OfType<ReturnStatementSyntax>().Select(statement => statement.Expression).OfType<ExpressionSyntax>();
        var results = returned.Select(result => Read(result, withLocals)).ToList();
        var isStraight = block.Statements.All(statement => statement is LocalDeclarationStatementSyntax or ReturnStatementSyntax);
        if (isStraight && results is [var only])
        {
            return only;
        }

        var withUnit = results.Find(result => result.Unit is not null) ?? new Formula("");
        return withUnit with { Tex = @"\text{(computed by statements in the source)}", Binding = Binding.Atom };
    }

    /// <summary>The index before the dot, if there is one. A port or lane is an index; the network or another part is not.</summary>
    public Formula[] Receiver(ExpressionSyntax node, ISymbol member, Scope scope)
    {
        var owner = member.ContainingType;
        var isOfIndex = !member.IsStatic && !owner.Is("Network") && !owner.IsPart();
        return isOfIndex && node is MemberAccessExpressionSyntax access ? [Read(access.Expression, scope)] : [];
    }

    public ISymbol? SymbolOf(SyntaxNode node) => compilation.GetSemanticModel(node.SyntaxTree).GetSymbolInfo(node).Symbol;

    public ITypeSymbol? TypeOf(SyntaxNode node) => compilation.GetSemanticModel(node.SyntaxTree).GetTypeInfo(node).Type;

    private static Formula Qualified(Formula formula, string word, Formula condition) =>
        formula with
        {
            Tex = $@"{formula.Tex} \quad \text{{{word} }} {condition.Tex}",
            Binding = Binding.Relation,
        };

    private Formula? WrittenOut(ISymbol helper, IReadOnlyList<Formula> indices)
    {
        var parameters = (helper as IMethodSymbol)?.Parameters ?? [];
        if (helpers >= DeepestHelper || parameters.Length != indices.Count)
        {
            return null;
        }

        var scope = new Scope();
        for (var i = 0; i < parameters.Length; i++)
        {
            scope = scope.With(parameters[i], indices[i]);
        }

        helpers++;
        var body = Body(helper, scope);
        helpers--;
        return body;
    }

    private Formula ReadByKind(ExpressionSyntax node, Scope scope) =>
        node switch
        {
            ParenthesizedExpressionSyntax inner => Read(inner.Expression, scope),
            CastExpressionSyntax cast => Read(cast.Expression, scope),
            PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } certain => Read(certain.Operand, scope),
            LiteralExpressionSyntax { Token.Value: int or double or long or float } number => Literal(number),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } negation => Prefixed("-", negation, scope),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } denial => Prefixed(@"\text{not } ", denial, scope),
            BinaryExpressionSyntax binary => operators.Binary(binary, Read(binary.Left, scope), Read(binary.Right, scope)),
            ConditionalExpressionSyntax choice => Conditional(choice, scope),
            InvocationExpressionSyntax call => new CallReader(this, operators, call, scope).Read(),
            CollectionExpressionSyntax list => List(list, scope),
            IdentifierNameSyntax or MemberAccessExpressionSyntax => Name(node, scope),
            _ => Formula.Code(node),
        };

    private static Formula Literal(LiteralExpressionSyntax number) =>
        Formula.Number(Convert.ToDouble(number.Token.Value, CultureInfo.InvariantCulture));

    private Formula List(CollectionExpressionSyntax list, Scope scope)
    {
        var items = list.Elements.Select(item => item is ExpressionElementSyntax one ? Read(one.Expression, scope) : Formula.Code(item));
        return new($"({string.Join(", ", items.Select(item => item.Tex))})");
    }

    private Formula Prefixed(string sign, PrefixUnaryExpressionSyntax prefix, Scope scope)
    {
        var operand = Read(prefix.Operand, scope);
        return operand with { Tex = sign + operand.Within(Binding.BigOperator), Binding = Binding.Sum };
    }

    /// <summary>The scope with each local that is assigned only once standing for its value.</summary>
    private Scope WithLocals(BlockSyntax block, Scope scope)
    {
        var model = compilation.GetSemanticModel(block.SyntaxTree);
        var changed = block
            .DescendantNodes()
            .OfType<AssignmentExpressionSyntax>()
            .Select(assignment => assignment.Left.ToString())
            .ToList();
        var locals = block.Statements.OfType<LocalDeclarationStatementSyntax>().SelectMany(statement => statement.Declaration.Variables);
        foreach (var local in locals.Where(local => !changed.Contains(local.Identifier.Text)))
        {
            if (local.Initializer is { } start && model.GetDeclaredSymbol(local) is { } symbol)
            {
                scope = scope.With(symbol, Read(start.Value, scope));
            }
        }

        return scope;
    }

    private Formula Conditional(ConditionalExpressionSyntax choice, Scope scope)
    {
        var condition = Read(choice.Condition, scope);
        var yes = Read(choice.WhenTrue, scope);
        var no = Read(choice.WhenFalse, scope);
        if (choice.WhenFalse.IsKind(SyntaxKind.NullLiteralExpression))
        {
            return Qualified(yes, "if", condition);
        }

        if (choice.WhenTrue.IsKind(SyntaxKind.NullLiteralExpression))
        {
            return Qualified(no, "unless", condition);
        }

        return operators.Alike(choice, Formula.Cases(condition, yes, no), Binding.Atom, yes, no);
    }

    private Formula Name(ExpressionSyntax node, Scope scope)
    {
        var symbol = SymbolOf(node);
        if (symbol is IPropertySymbol { ContainingType.Name: "Nullable" } && node is MemberAccessExpressionSyntax access)
        {
            var value = Read(access.Expression, scope);
            return symbol.Name == "HasValue" ? new($@"{value.Tex} \text{{ is given}}", Binding.Relation) : value;
        }

        return symbol switch
        {
            IParameterSymbol or ILocalSymbol => scope[symbol] ?? Formula.Word(symbol.Name),
            IPropertySymbol or IFieldSymbol => Use(symbol, Receiver(node, symbol, scope)),
            _ => Formula.Code(node),
        };
    }
}

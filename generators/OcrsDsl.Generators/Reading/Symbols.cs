using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>Recognises the language in the compiler's symbols.</summary>
internal static class Symbols
{
    private static readonly SymbolDisplayFormat Qualified = SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
    );

    /// <summary>Whether it is one of these types of the language.</summary>
    public static bool Is(this ITypeSymbol? type, params string[] names) => type.IsOfLanguage() && names.Contains(type!.Name);

    public static bool IsOfLanguage(this ITypeSymbol? type) =>
        type is { ContainingType: null, ContainingNamespace: { Name: "OcrsDsl", ContainingNamespace.IsGlobalNamespace: true } };

    public static bool IsIndex(this ITypeSymbol type) => type.Is("Port", "Lane", "Period", "Group", "Season") || type.IsSetMember();

    public static bool IsSetMember(this ITypeSymbol type) => type.BaseType.Is("SetMember");

    public static bool IsNumber(this ITypeSymbol type) => type.SpecialType is SpecialType.System_Double or SpecialType.System_Int32;

    public static bool IsLinear(this ITypeSymbol? type) => type.Is("Linear", "Variable");

    public static bool IsRelation(this ITypeSymbol? type) => type.Is("Relation", "Choice");

    public static bool IsPart(this ITypeSymbol type) => type.Attribute("ModelPart", "Rule") is not null;

    public static bool IsSame(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    /// <summary>What an <c>IReadOnlyList</c> holds, or null for any other type.</summary>
    public static ITypeSymbol? ListItem(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Collections_Generic_IReadOnlyList_T } list
            ? list.TypeArguments[0]
            : null;

    public static bool IsListOfNumbers(this ITypeSymbol type) => type.ListItem()?.SpecialType == SpecialType.System_Double;

    public static AttributeData? Attribute(this ISymbol symbol, params string[] names)
    {
        string[] classes = [.. names.Select(name => name + "Attribute")];
        return symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is(classes));
    }

    /// <summary>The attribute that gives a member its symbol and unit.</summary>
    public static AttributeData? Quantity(this ISymbol symbol) => symbol.Attribute("Quantity", "Variable", "Parameter", "Definition");

    public static bool IsOpenDefinition(this ISymbol symbol) => symbol.Attribute("Definition")?.Named("Open") is true;

    /// <summary>Whether it is a variable, revenue or cost that all container types share.</summary>
    public static bool IsMarkedShared(this ISymbol symbol) => symbol.Attribute("Variable", "Revenue", "Cost")?.Named("Shared") is true;

    public static bool GivesWay(this ITypeSymbol rule) => rule.Attribute("Rule")?.Named("GivesWay") is true;

    /// <summary>The value of a setting, or null if it is not given or is an array.</summary>
    public static object? Named(this AttributeData attribute, string name)
    {
        var constant = attribute.Constant(name);
        return constant.Kind == TypedConstantKind.Array ? null : constant.Value;
    }

    public static IEnumerable<string> NamedList(this AttributeData attribute, string name)
    {
        var constant = attribute.Constant(name);
        return constant is { Kind: TypedConstantKind.Array, IsNull: false }
            ? constant.Values.Select(item => item.Value).OfType<string>()
            : [];
    }

    public static IEnumerable<IMethodSymbol> Methods(this ITypeSymbol type) => type.GetMembers().OfType<IMethodSymbol>();

    public static IEnumerable<IMethodSymbol> Constructors(this INamedTypeSymbol type) =>
        type.InstanceConstructors.Where(constructor => !constructor.IsImplicitlyDeclared || constructor.Parameters.IsEmpty);

    /// <summary>Every node of one kind in the source of a class or member.</summary>
    public static IEnumerable<T> Nodes<T>(this ISymbol symbol)
        where T : SyntaxNode =>
        symbol.DeclaringSyntaxReferences.SelectMany(reference => reference.GetSyntax().DescendantNodes().OfType<T>());

    /// <summary>The type as generated code writes it.</summary>
    public static string InCode(this ITypeSymbol type)
    {
        var isShort = type.IsOfLanguage() && type.NullableAnnotation != NullableAnnotation.Annotated;
        return isShort ? "Ocrs::" + type.Name : type.ToDisplayString(Qualified);
    }

    public static ClassInfo Describe(this INamedTypeSymbol type) =>
        new(
            Namespace: type.ContainingNamespace.IsGlobalNamespace ? "" : type.ContainingNamespace.ToDisplayString(),
            Name: Naming.Escaped(type.Name),
            Summary: Summaries.Of(type),
            IsPublic: type.DeclaredAccessibility == Accessibility.Public,
            Spot.Of(type)
        );

    private static TypedConstant Constant(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value;
}

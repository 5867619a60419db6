using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Reads a class marked as a part or a rule.</summary>
internal static class PartReader
{
    public static Part Read(INamedTypeSymbol type, Compilation compilation, bool isRule)
    {
        if (type.Unextendable() is { } unextendable)
        {
            return new(type.Describe(), isRule, null, new([]), new([]), new([unextendable]));
        }

        var problems = new List<Problem>();
        var (members, unsound) = (new List<Member>(), new List<string>());
        foreach (var method in type.GetMembers().OfType<IMethodSymbol>())
        {
            if (MemberReader.For(method, compilation, problems) is not { } reader)
            {
                continue;
            }

            var member = reader.Read(isRule);
            var isTwin = member is not null && members.Exists(other => other.Key == member.Key);
            if (isTwin)
            {
                problems.Add(
                    Mistake.DuplicateName.At(
                        method,
                        $"{type.Name} declares '{member!.Key}' twice. A model names its rows and variables after their methods, so rename one."
                    )
                );
            }

            if (member is not null && !isTwin)
            {
                members.Add(member);
            }
            else if (method is { IsPartialDefinition: true, PartialImplementationPart: null, IsGenericMethod: false })
            {
                unsound.Add(reader.Signature);
            }
        }

        problems.AddRange(WrongIndices(type, compilation).Concat(Unmarked(type, compilation)));
        var needs = Needs(type, problems);
        return new(type.Describe(), isRule, needs, new([.. members]), new([.. unsound]), new([.. problems.Distinct()]));
    }

    private static EquatableList<string?>? Needs(INamedTypeSymbol type, List<Problem> problems)
    {
        if (type.Constructors().ToList() is not [var constructor])
        {
            problems.Add(
                Mistake.WrongForm.At(type, $"{type.Name} has several constructors, but a model must know which to call. Keep one.")
            );
            return null;
        }

        var strangers = constructor
            .Parameters.Where(parameter => !parameter.Type.Is("Network") && parameter.Type.Attribute("ModelPart", "Rule") is null)
            .ToList();
        problems.AddRange(
            strangers
                .Where(parameter => parameter.Type.TypeKind != TypeKind.Error)
                .Select(parameter =>
                    Mistake.WrongForm.At(
                        parameter,
                        $"'{parameter.Name}' is a {parameter.Type.Name}, but a constructor can ask only for the Network and other parts. Declare data as a [Parameter] of a rule."
                    )
                )
        );
        return strangers.Count > 0
            ? null
            : new([
                .. constructor.Parameters.Select(parameter =>
                    parameter.Type.Is("Network") ? null : parameter.Type.ToDisplayString(NullableFlowState.NotNull)
                ),
            ]);
    }

    // A forgotten attribute would leave the model without the row, and nothing else would show it.
    private static IEnumerable<Problem> Unmarked(INamedTypeSymbol type, Compilation compilation) =>
        from method in type.GetMembers().OfType<IMethodSymbol>()
        where
            method is { DeclaredAccessibility: Accessibility.Private, MethodKind: MethodKind.Ordinary }
            && method.ReturnType.Is("Relation", "Choice", "Linear", "Quadratic")
            && MemberReader.For(method, compilation, []) is null
        where
            !type
                .DeclaringSyntaxReferences.SelectMany(reference => reference.GetSyntax().DescendantNodes().OfType<SimpleNameSyntax>())
                .Any(name => name.Identifier.ValueText == method.Name)
        select Mistake.WrongForm.At(
            method,
            $"{method.Name} has no attribute and nothing calls it, so it is in no model. Mark it {(method.ReturnType.Is("Relation", "Choice") ? "[Constraint]" : "[Cost] or [Revenue]")}, or remove it."
        );

    // The compiler refuses these too, but in the words of overloads and conversions.
    private static IEnumerable<Problem> WrongIndices(INamedTypeSymbol type, Compilation compilation) =>
        from reference in type.DeclaringSyntaxReferences
        let model = compilation.GetSemanticModel(reference.SyntaxTree)
        from call in reference.GetSyntax().DescendantNodes().OfType<InvocationExpressionSyntax>()
        let binding = model.GetSymbolInfo(call)
        where binding.CandidateReason == CandidateReason.OverloadResolutionFailure
        from wanted in binding
            .CandidateSymbols.OfType<IMethodSymbol>()
            .Where(candidate => candidate.Quantity() is not null && !candidate.IsExtensionMethod)
            .Take(1)
        let given = call.ArgumentList.Arguments.Select(argument => model.GetTypeInfo(argument.Expression).Type).ToList()
        where given.TrueForAll(index => index is { TypeKind: not TypeKind.Error })
        select Mistake.WrongIndex.At(
            call,
            $"{wanted.Name} is indexed by ({string.Join(", ", wanted.Parameters.Select(parameter => parameter.Type.Name))}), but is given ({string.Join(", ", given.Select(index => index!.Name))}). {(given.Exists(index => index!.IsNumber()) ? "For the period of a number, write network.Period(number)." : "Pass them in that order; to go from a port to its lanes, Sum over Inbound or Outbound.")}"
        );
}

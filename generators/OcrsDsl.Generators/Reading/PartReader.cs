using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>Reads a class marked as a part or a rule.</summary>
internal sealed class PartReader(INamedTypeSymbol type, Compilation compilation, bool isRule)
{
    private readonly List<Problem> problems = [];
    private readonly List<Member> members = [];
    private readonly List<string> unsound = [];

    public Part Read()
    {
        if (ClassForm.IsDeclaredTwice(type))
        {
            return new(type.Describe(), isRule, [NameMistakes.ClassDeclaredTwice(type)]);
        }

        if (!ClassForm.CanBeExtended(type))
        {
            return new(type.Describe(), isRule, [FormMistakes.ClassCannotBeExtended(type)]);
        }

        foreach (var method in type.Methods().Where(MemberReader.IsMarked))
        {
            ReadMember(method);
        }

        problems.AddRange(Calls.WithWrongIndices(type, compilation));
        problems.AddRange(Calls.NeverMade(type));
        problems.AddRange(Calls.PoolingOutsideConstraints(type, compilation));
        problems.AddRange(Habits.In(type, compilation));
        problems.AddRange(IndexHabits.In(type, compilation));
        var needs = ReadNeeds();
        return new(type.Describe(), isRule, [.. problems.Distinct()])
        {
            Needs = needs,
            Members = [.. members],
            Unsound = [.. unsound],
            IsStateless = State.IsPlainlyAbsent(type, compilation),
            GivesWay = type.GivesWay(),
        };
    }

    private static bool IsNeedable(IParameterSymbol parameter) => parameter.Type.Is("Network") || parameter.Type.IsPart();

    private static string? PartNeeded(IParameterSymbol parameter) =>
        parameter.Type.Is("Network") ? null : parameter.Type.ToDisplayString(NullableFlowState.NotNull);

    private void ReadMember(IMethodSymbol method)
    {
        var member = new MemberReader(method, compilation, problems).Read(isRule);
        if (member is not null && members.Exists(other => other.Key == member.Key))
        {
            problems.Add(NameMistakes.DeclaredTwiceInClass(method, member.Key));
            member = null;
        }

        if (member is not null)
        {
            members.Add(member);
        }
        else if (MemberReader.AwaitsBody(method))
        {
            unsound.Add(MemberReader.SignatureOf(method));
        }
    }

    private EquatableList<string?>? ReadNeeds()
    {
        if (type.Constructors().ToList() is not [var constructor])
        {
            problems.Add(FormMistakes.SeveralConstructors(type));
            return null;
        }

        var strangers = constructor.Parameters.Where(parameter => !IsNeedable(parameter)).ToList();
        if (strangers.Count == 0)
        {
            return [.. constructor.Parameters.Select(PartNeeded)];
        }

        // The compiler itself reports a type that it does not know.
        var known = strangers.Where(parameter => parameter.Type.TypeKind != TypeKind.Error);
        problems.AddRange(known.Select(FormMistakes.StrangerInConstructor));
        return null;
    }
}

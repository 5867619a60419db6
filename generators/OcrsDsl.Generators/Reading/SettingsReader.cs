using Microsoft.CodeAnalysis;

namespace OcrsDsl.Generators;

/// <summary>A setting of a declaration: a number, or a member called with some of the declaration's indices.</summary>
internal sealed record Setting(string Name, string Code)
{
    public double? Number { get; init; }

    public ISymbol? Member { get; init; }

    public IReadOnlyList<IParameterSymbol> Arguments { get; init; } = [];
}

/// <summary>Resolves the settings of a variable or an open definition.</summary>
internal sealed class SettingsReader(IMethodSymbol method, List<Problem> problems)
{
    private static readonly string[] OfVariable = ["Where", "Given", "AtLeast", "AtMost", "NeverAbove", "BeforeStart", "Elsewhere"];
    private static readonly string[] OfDefinition = ["Usually"];

    public List<Setting> Read(MemberRole role)
    {
        if (role == MemberRole.Variable)
        {
            var variable = method.Attribute("Variable")!;
            var settings = Read(variable, OfVariable);
            CheckVariable(variable);
            return settings;
        }

        if (method.Attribute("Definition") is not { } definition)
        {
            return [];
        }

        CheckDefinition(definition);
        return Read(definition, OfDefinition);
    }

    private static ITypeSymbol? TypeOf(ISymbol member) =>
        member switch
        {
            IMethodSymbol called => called.ReturnType,
            IPropertySymbol property => property.Type,
            IFieldSymbol field => field.Type,
            _ => null,
        };

    private List<Setting> Read(AttributeData attribute, string[] names)
    {
        var settings = new List<Setting>();
        foreach (var name in names)
        {
            if (attribute.Named(name) is not { } value)
            {
                continue;
            }

            if (Resolve(name, value) is { } setting)
            {
                settings.Add(setting);
            }
            else
            {
                problems.Add(FormMistakes.WrongSetting(method, name, TypeWanted(name)));
            }
        }

        return settings;
    }

    private void CheckVariable(AttributeData attribute)
    {
        var periods = method.Parameters.Count(index => index.Type.Is("Period"));
        if (attribute.Named("BeforeStart") is not null && periods != 1)
        {
            problems.Add(FormMistakes.BeforeStartWithoutPeriod(method));
        }

        if (attribute.Named("Elsewhere") is not null && attribute.Named("Where") is null)
        {
            problems.Add(FormMistakes.ElsewhereWithoutWhere(method));
        }
    }

    private void CheckDefinition(AttributeData attribute)
    {
        var hasSettings = attribute.Named("Usually") is not null || attribute.Named("GrowsFleet") is true;
        if (hasSettings && !method.IsOpenDefinition())
        {
            problems.Add(FormMistakes.SettingsOfClosedDefinition(method));
        }
    }

    private Setting? Resolve(string name, object value)
    {
        if ((value as double? ?? value as int?) is { } number)
        {
            return new(name, Code.Number(number)) { Number = number };
        }

        var candidates = value is string member ? method.ContainingType.GetMembers(member) : [];
        var fitting = candidates.Where(candidate => !candidate.IsSame(method) && TypeOf(candidate) is { } type && Fits(name, type));
        return fitting.Select(candidate => CallOf(name, candidate)).FirstOrDefault(call => call is not null);
    }

    private string TypeWanted(string name) =>
        name switch
        {
            "Where" => "bool",
            "Given" => "double?",
            "Usually" when method.ReturnType.IsListOfNumbers() => "IReadOnlyList<double>",
            "BeforeStart" or "Usually" => "double or Linear",
            _ => "double",
        };

    private bool Fits(string name, ITypeSymbol type) =>
        name switch
        {
            "Where" => type.SpecialType == SpecialType.System_Boolean,
            "Given" => type.IsNumber() || type.ToDisplayString() == "double?",
            "Usually" when method.ReturnType.IsListOfNumbers() => type.IsListOfNumbers(),
            "BeforeStart" or "Usually" => type.IsNumber() || type.IsLinear(),
            _ => type.IsNumber(),
        };

    /// <summary>The member called with the declaration's indices, or null if it takes one that the declaration lacks.</summary>
    private Setting? CallOf(string name, ISymbol member)
    {
        var called = Naming.Escaped(member.Name);
        if (member is not IMethodSymbol helper)
        {
            return new(name, called) { Member = member };
        }

        var arguments = new List<IParameterSymbol>();
        foreach (var wanted in helper.Parameters)
        {
            var free = method.Parameters.Where(index => index.Type.Name == wanted.Type.Name && !arguments.Contains(index)).ToList();
            var argument = free.Find(index => index.Name == wanted.Name) ?? free.FirstOrDefault();
            if (argument is null)
            {
                return null;
            }

            arguments.Add(argument);
        }

        var passed = Code.Joined(arguments.Select(argument => Naming.Escaped(argument.Name)));
        return new(name, $"{called}({passed})") { Member = member, Arguments = arguments };
    }
}

namespace OcrsDsl.Generators;

/// <summary>A setting of a variable: a number, or a member called with some of the variable's indices.</summary>
internal sealed record Setting(
    string Name,
    string Code,
    double? Number = null,
    ISymbol? Member = null,
    IReadOnlyList<IParameterSymbol>? Arguments = null
);

/// <summary>Resolves the settings of a [Variable] attribute.</summary>
internal static class VariableSettings
{
    private static readonly string[] Names = ["Where", "Given", "AtLeast", "AtMost", "NeverAbove", "BeforeStart", "Elsewhere"];

    public static List<Setting> Read(IMethodSymbol variable, AttributeData attribute, List<Problem> problems)
    {
        var settings = new List<Setting>();
        void Refuse(string message) => problems.Add(Mistake.WrongForm.At(variable, message));
        foreach (var name in Names.Where(name => attribute.Named(name) is not null))
        {
            var value = attribute.Named(name);
            if ((value as double? ?? value as int?) is { } number)
            {
                settings.Add(new(name, Code.Number(number), number));
            }
            else if (
                value is string member
                && variable
                    .ContainingType.GetMembers(member)
                    .Select(found => Call(name, found, variable))
                    .FirstOrDefault(call => call is not null)
                    is { } setting
            )
            {
                settings.Add(setting);
            }
            else
            {
                Refuse(
                    $"{name} of {variable.Name} needs {(name is "Where" or "Given" ? "" : "a number, or ")}nameof a member of {variable.ContainingType.Name} that returns {Returns(name)} and takes only indices of {variable.Name}."
                );
            }
        }

        if (attribute.Named("BeforeStart") is not null && variable.Parameters.Count(index => index.Type.Is("Period")) != 1)
        {
            Refuse($"BeforeStart needs exactly one Period among the indices of {variable.Name}. Remove it.");
        }

        if (attribute.Named("Elsewhere") is not null && attribute.Named("Where") is null)
        {
            Refuse($"Elsewhere says what {variable.Name} is where Where is false. Add Where, or remove Elsewhere.");
        }

        return settings;
    }

    private static string Returns(string name) =>
        name switch
        {
            "Where" => "bool",
            "Given" => "double?",
            "BeforeStart" => "double or Linear",
            _ => "double",
        };

    private static Setting? Call(string name, ISymbol member, IMethodSymbol variable)
    {
        var type = (member as IMethodSymbol)?.ReturnType ?? (member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type;
        var fits =
            type is not null
            && name switch
            {
                "Where" => type.SpecialType == SpecialType.System_Boolean,
                "Given" => type.IsNumber() || type.ToDisplayString() == "double?",
                "BeforeStart" => type.IsNumber() || type.Is("Linear", "Variable"),
                _ => type.IsNumber(),
            };
        if (!fits || SymbolEqualityComparer.Default.Equals(member, variable))
        {
            return null;
        }

        if (member is not IMethodSymbol method)
        {
            return new(name, Naming.Escaped(member.Name), Member: member, Arguments: []);
        }

        var arguments = new List<IParameterSymbol>();
        foreach (var wanted in method.Parameters)
        {
            var free = variable.Parameters.Where(index => index.Type.Name == wanted.Type.Name && !arguments.Contains(index));
            if (free.OrderBy(index => index.Name != wanted.Name).FirstOrDefault() is not { } argument)
            {
                return null;
            }

            arguments.Add(argument);
        }

        return new(
            name,
            $"{Naming.Escaped(member.Name)}({string.Join(", ", arguments.Select(argument => Naming.Escaped(argument.Name)))})",
            Member: member,
            Arguments: arguments
        );
    }
}

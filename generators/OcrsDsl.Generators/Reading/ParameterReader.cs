using Microsoft.CodeAnalysis;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Generators;

/// <summary>Works out what a parameter or a set takes from a scenario.</summary>
internal sealed class ParameterReader(IMethodSymbol method, List<Problem> problems)
{
    private readonly List<string> traits = [];

    /// <summary>How a type's value is read, or null if no scenario can give one.</summary>
    public static ParameterReading? ReadingOf(ITypeSymbol type)
    {
        if (type.ListItem() is { } item)
        {
            return ReadingOfList(item);
        }

        return type switch
        {
            { SpecialType: SpecialType.System_Boolean } => ParameterReading.Flag,
            { TypeKind: TypeKind.Enum } when ChoicesOf(type).Any() => ParameterReading.Choice,
            _ when type.IsNumber() => ParameterReading.Number,
            _ when type.Is("Port") => ParameterReading.Port,
            _ when type.Is("Lane") => ParameterReading.Lane,
            _ => null,
        };
    }

    /// <summary>What the method takes, or null if its role takes nothing.</summary>
    public ParameterForm? Read(MemberRole role) =>
        role switch
        {
            MemberRole.Set => ReadSet(),
            MemberRole.Parameter => ReadParameter(method.Attribute("Parameter")!),
            _ => null,
        };

    private static ParameterReading? ReadingOfList(ITypeSymbol item) =>
        item switch
        {
            { SpecialType: SpecialType.System_Double } => ParameterReading.Numbers,
            { SpecialType: SpecialType.System_Int32 } => ParameterReading.WholeNumbers,
            _ when item.Is("Port") => ParameterReading.Ports,
            _ when item.Is("Lane") => ParameterReading.Lanes,
            _ => null,
        };

    private static IEnumerable<string> ChoicesOf(ITypeSymbol choice) =>
        choice.GetMembers().OfType<IFieldSymbol>().Select(field => field.Name);

    private static ValueKind KindOf(ParameterReading reading) =>
        reading switch
        {
            ParameterReading.Flag => ValueKind.Flag,
            ParameterReading.Choice => ValueKind.Choice,
            ParameterReading.Port or ParameterReading.Ports => ValueKind.Port,
            ParameterReading.Lane or ParameterReading.Lanes => ValueKind.Lane,
            _ => ValueKind.Number,
        };

    private static bool IsShared(IMethodSymbol declaration) => declaration.Attribute("Set", "Parameter")?.Named("Shared") is true;

    private ParameterForm ReadSet()
    {
        traits.Add(ParameterTraits.IsSet);
        AddIf(IsShared(method), ParameterTraits.Shared);
        return new(ParameterReading.Number, AtLeast: 0, AtMost: 0, IsWhole: false, IsRequired: true) { Traits = [.. traits] };
    }

    private ParameterForm ReadParameter(AttributeData attribute)
    {
        var type = method.ReturnType;
        var reading = ReadingOf(type)!.Value;
        var fallback = attribute.Named("Default") as double?;
        var isOptional = attribute.Named("Optional") is true;
        var isInt = type.SpecialType == SpecialType.System_Int32;
        var mayBeNull = type.NullableAnnotation == NullableAnnotation.Annotated;
        CheckIndices(reading);
        CheckWhatStandsIn(reading, isInt, mayBeNull, isOptional, fallback);

        AddKind(reading);
        AddSet();
        AddSettings(attribute);
        var least = attribute.Named("AtLeast") as double? ?? 0;
        var most = attribute.Named("AtMost") as double? ?? Limits.Magnitude;
        var isWhole = isInt || reading == ParameterReading.WholeNumbers;
        return new(reading, least, most, isWhole, IsRequired: fallback is null && !isOptional)
        {
            Default = fallback,
            ChoiceType = reading == ParameterReading.Choice ? type.InCode() : null,
            MayBeNull = mayBeNull,
            Traits = [.. traits],
        };
    }

    private int CountIndices(params string[] types) => method.Parameters.Count(index => index.Type.Is(types));

    private void CheckIndices(ParameterReading reading)
    {
        var times = CountIndices("Period", "Season");
        var members = method.Parameters.Count(index => index.Type.IsSetMember());
        if (times > 1 || members > 1 || CountIndices("Port", "Lane", "Group") > 1)
        {
            problems.Add(IndexMistakes.TooManyForTable(method));
        }
        else if (times > 0 && reading != ParameterReading.Number)
        {
            problems.Add(IndexMistakes.OnlyNumbersVaryInTime(method));
        }
    }

    // A number that is not there is NaN, a flag false, a choice its first and a list empty. An int, a port and a lane have no such value.
    private void CheckWhatStandsIn(ParameterReading reading, bool isInt, bool mayBeNull, bool isOptional, double? fallback)
    {
        var mayBeMissing = isOptional || CountIndices("Port", "Lane", "Group") > 0;
        if (isInt && fallback is null && mayBeMissing)
        {
            problems.Add(FormMistakes.IntWithoutDefault(method));
        }

        if (reading is ParameterReading.Port or ParameterReading.Lane && !mayBeNull && mayBeMissing)
        {
            problems.Add(FormMistakes.PlaceThatCannotBeNull(method));
        }

        if (reading != ParameterReading.Number && fallback is not null)
        {
            problems.Add(FormMistakes.DefaultOfNoNumber(method));
        }
    }

    private void AddKind(ParameterReading reading)
    {
        var kind = KindOf(reading);
        AddIf(kind != ValueKind.Number, ParameterTraits.With(ParameterTraits.Kind, kind.ToString()));
        AddIf(method.ReturnType.ListItem() is not null, ParameterTraits.List);
        if (kind == ValueKind.Choice)
        {
            traits.AddRange(
                ChoicesOf(method.ReturnType).Select(choice => ParameterTraits.With(ParameterTraits.Choice, Naming.Snake(choice)))
            );
        }
    }

    private void AddSet()
    {
        if (method.Parameters.FirstOrDefault(index => index.Type.IsSetMember()) is not { } member)
        {
            AddIf(IsShared(method), ParameterTraits.Shared);
            return;
        }

        var sets = method.ContainingType.Methods().Where(each => each.Attribute("Set") is not null);
        if (sets.FirstOrDefault(set => member.Type.IsSame(set.ReturnType.ListItem())) is not { } own)
        {
            problems.Add(IndexMistakes.SetOfAnotherRule(member, method));
            return;
        }

        traits.Add(ParameterTraits.With(ParameterTraits.Set, Naming.Snake(own.Name)));
        AddIf(IsShared(method) || IsShared(own), ParameterTraits.Shared);
    }

    private void AddSettings(AttributeData attribute)
    {
        var unit = Unit.Parse(attribute.Named("Unit") as string);
        AddIf(unit == Unit.Container, ParameterTraits.Containers);
        AddIf(attribute.Named("IsPrice") is true, ParameterTraits.Price);
        if (attribute.Named("MostInAll") is double most)
        {
            traits.Add(ParameterTraits.With(ParameterTraits.MostInAll, Numbers.Exact(most)));
        }

        foreach (var needed in attribute.NamedList("Needs"))
        {
            AddNeed(needed);
        }
    }

    private void AddNeed(string needed)
    {
        var isParameter = method.ContainingType.GetMembers(needed).Any(member => member.Attribute("Parameter") is not null);
        if (isParameter)
        {
            traits.Add(ParameterTraits.With(ParameterTraits.Needs, Naming.Snake(needed)));
        }
        else
        {
            problems.Add(FormMistakes.NeedsNoParameter(method, needed));
        }
    }

    private void AddIf(bool applies, string trait)
    {
        if (applies)
        {
            traits.Add(trait);
        }
    }
}

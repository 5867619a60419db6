using Microsoft.CodeAnalysis;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Generators;

/// <summary>The messages for names that clash, in a model or in C#.</summary>
internal static class NameMistakes
{
    public static Problem DeclaredTwiceInClass(IMethodSymbol method, string key) =>
        Mistake.DuplicateName.At(
            method,
            $"{method.ContainingType.Name} declares '{key}' twice. A model names its rows and variables after their methods, so rename one."
        );

    public static Problem ClassDeclaredTwice(INamedTypeSymbol type) =>
        Mistake.DuplicateName.At(
            Spot.Of(type.Locations[type.Locations.Length - 1]),
            $"{type.Name} is declared twice: here and in {Spot.Of(type).Path}. Keep one. To compare two versions of a rule, "
                + "'ocrs export' the model with the old one, and 'ocrs diff' that against the scenario with the new."
        );

    public static Problem PartListedTwice(INamedTypeSymbol formulation, INamedTypeSymbol part) =>
        Mistake.DuplicateName.At(formulation, $"{formulation.Name} lists {part.Name} twice. Keep one.");

    public static Problem ClassHasNamesake(ClassInfo own, Offer first) =>
        Mistake.DuplicateName.At(own.Spot, $"{first.FullName} is called '{own.Key}' too. Rename {own.Name}.");

    public static Problem TakenByOtherPart(Member member, Offer owner) =>
        Mistake.DuplicateName.At(
            member.Spot,
            $"{owner.Name} declares '{member.Key}' too, and a model needs its names to differ. Rename {member.Name}."
        );

    public static Problem SharedByParts(ClassInfo formulation, string name, IEnumerable<string> parts)
    {
        var owners = string.Join(" and ", parts);
        return Mistake.DuplicateName.At(
            formulation.Spot,
            $"{owners} both declare '{name}', and a model needs its names to differ. Rename one."
        );
    }

    public static Problem FilesBecomeOneClass(string path, string other, string className) =>
        Mistake.CollidingNames.At(
            Spot.Of(Place.StartOf(path)),
            $"This file and '{other}' would both become the class {className}. Rename one."
        );

    public static Problem PortsBecomeOneMember(Place place, string first, string second, string member) =>
        Mistake.CollidingNames.At(
            Spot.Of(place),
            $"The ports {Wording.Quote(first)} and {Wording.Quote(second)} would both become Ports.{member}. Rename one."
        );
}

namespace OcrsDsl.Generators;

/// <summary>Finds the names and replacements that clash across a project.</summary>
internal static class Clashes
{
    public static IEnumerable<Problem> In(Project project)
    {
        var all = project.All;
        return [.. OfClasses(project, all), .. OfRules(project, all), .. project.Formulations.SelectMany(each => Within(each, all))];
    }

    private static IEnumerable<Problem> OfClasses(Project project, List<Offer> all)
    {
        foreach (var own in project.Own.Where(own => own.Offer is { Kind: not OfferKind.ModelPart, GivesWay: false }))
        {
            var first = all.Find(own.Offer.IsNamedLike);
            if (first.FullName != own.Offer.FullName)
            {
                yield return NameMistakes.ClassHasNamesake(own.Class, first);
            }
        }
    }

    // A rule joins any formulation, so its names must be free in every part and in the project's earlier rules.
    private static IEnumerable<Problem> OfRules(Project project, List<Offer> all)
    {
        var taken = all.FindAll(offer => offer.Kind == OfferKind.ModelPart);
        foreach (var rule in project.Parts.Where(part => part.IsRule))
        {
            foreach (var member in rule.Members.Where(member => member.ClaimsName))
            {
                if (taken.Find(other => other.Names.Contains(member.Key)) is { } owner)
                {
                    yield return NameMistakes.TakenByOtherPart(member, owner);
                }
            }

            taken.Add(Offer.Of(rule));
        }
    }

    private static IEnumerable<Problem> Within(FormulationClass formulation, List<Offer> all)
    {
        var parts = all.Where(offer => formulation.Parts?.Contains(offer.FullName) ?? false);
        var claims = parts.SelectMany(part => part.Names, (part, name) => new { Owner = part.Name, Name = name });
        var owners = claims.GroupBy(claim => claim.Name, claim => claim.Owner);
        return owners.Where(same => same.Count() > 1).Select(same => NameMistakes.SharedByParts(formulation.Class, same.Key, same));
    }
}

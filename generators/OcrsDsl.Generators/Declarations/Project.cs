namespace OcrsDsl.Generators;

/// <summary>Everything that one project declares or references, and the names that clash across it.</summary>
internal sealed record Project(EquatableList<Part> Parts, EquatableList<FormulationClass> Formulations, EquatableList<Offer> Referenced)
{
    public IEnumerable<(ClassInfo Class, Offer Offer)> Own =>
        Parts
            .Where(part => part.Needs is not null)
            .Select(part => (part.Class, Offer.Of(part)))
            .Concat(
                Formulations
                    .Where(formulation => formulation.Parts is not null)
                    .Select(formulation => (formulation.Class, Offer.Of(formulation)))
            );

    /// <summary>The rules and formulations that scenarios can use, one of each name.</summary>
    public EquatableList<Offer> Catalogue =>
        new([.. All.Where(offer => offer.Kind != "ModelPart").GroupBy(offer => (offer.Kind, offer.Key)).Select(same => same.First())]);

    private IEnumerable<Offer> All => Referenced.Concat(Own.Select(own => own.Offer));

    public IEnumerable<Problem> Clashes()
    {
        var all = All.ToList();
        foreach (var (type, offer) in Own.Where(own => own.Offer.Kind != "ModelPart"))
        {
            if (all.Find(other => other.Kind == offer.Kind && other.Key == offer.Key) is { } first && first.FullName != offer.FullName)
            {
                yield return Mistake.DuplicateName.At(type.Spot, $"{first.FullName} is called '{offer.Key}' too. Rename {type.Name}.");
            }
        }

        // A rule joins any formulation, so its names must be free in every part and in the project's earlier rules.
        var taken = all.FindAll(offer => offer.Kind == "ModelPart");
        foreach (var rule in Parts.Where(part => part.IsRule))
        {
            foreach (var member in rule.Members.Where(member => member.Role != MemberRole.Parameter))
            {
                if (taken.Find(other => other.Names.Contains(member.Key)) is { } owner)
                {
                    yield return Mistake.DuplicateName.At(
                        member.Spot,
                        $"{owner.Name} declares '{member.Key}' too, and a model needs its names to differ. Rename {member.Name}."
                    );
                }
            }

            taken.Add(Offer.Of(rule));
        }

        foreach (var formulation in Formulations)
        {
            var names = all.Where(offer => formulation.Parts?.Contains(offer.FullName) ?? false)
                .SelectMany(part => part.Names.Select(name => (Name: name, Part: part.Name)));
            foreach (var twice in names.GroupBy(name => name.Name, name => name.Part).Where(owners => owners.Count() > 1))
            {
                yield return Mistake.DuplicateName.At(
                    formulation.Class.Spot,
                    $"{string.Join(" and ", twice)} both declare '{twice.Key}', and a model needs its names to differ. Rename one."
                );
            }
        }
    }
}

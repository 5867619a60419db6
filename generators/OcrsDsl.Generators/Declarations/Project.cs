namespace OcrsDsl.Generators;

/// <summary>Everything that one project declares or references.</summary>
internal sealed record Project(EquatableList<Part> Parts, EquatableList<FormulationClass> Formulations, EquatableList<Offer> Referenced)
{
    /// <summary>The project's own classes that can be made.</summary>
    public IEnumerable<OwnOffer> Own
    {
        get
        {
            var parts = Parts.Where(part => part.Needs is not null);
            var formulations = Formulations.Where(formulation => formulation.Parts is not null);
            return
            [
                .. parts.Select(part => new OwnOffer(part.Class, Offer.Of(part))),
                .. formulations.Select(formulation => new OwnOffer(formulation.Class, Offer.Of(formulation))),
            ];
        }
    }

    /// <summary>What is referenced and what is its own, less the rules that give way to a namesake.</summary>
    public List<Offer> All
    {
        get
        {
            List<Offer> all = [.. Referenced, .. Own.Select(own => own.Offer)];
            var standing = all.FindAll(offer => !offer.GivesWay);
            return all.FindAll(offer => !offer.GivesWay || !standing.Exists(offer.IsNamedLike));
        }
    }

    /// <summary>The rules and formulations that scenarios can use, one of each name.</summary>
    public EquatableList<Offer> Catalogue
    {
        get
        {
            var usable = All.Where(offer => offer.Kind != OfferKind.ModelPart);
            var byName = usable.GroupBy(offer => (offer.Kind, offer.Key));
            return [.. byName.Select(namesakes => namesakes.First())];
        }
    }
}

/// <summary>A class of this project, with what it offers.</summary>
internal sealed record OwnOffer(ClassInfo Class, Offer Offer);

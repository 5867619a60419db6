using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>The parts of one layer of a model, each made once, when it is first asked for.</summary>
internal sealed class PartShelf(Formulation formulation, ModelBuilder builder)
{
    // A part is null here while it is being made.
    private readonly Dictionary<PartType, IModelPart?> parts = [];
    private readonly Dictionary<string, PartType> ownersByName = [];
    private readonly Stack<PartType> beingMade = new();

    public IReadOnlyList<PartType> Types { get; } = TypesIn(formulation, builder.Network);

    public PartType BeingMade => beingMade.Peek();

    /// <summary>The parts of a formulation, and then the rules that a layer switches on.</summary>
    public static IReadOnlyList<PartType> TypesIn(Formulation formulation, Network layer) =>
        [.. formulation.Parts, .. layer.Scenario.Rules.Select(rule => FindRule(rule.Name, layer))];

    public IModelPart Get(PartType type)
    {
        if (!parts.TryGetValue(type, out var part))
        {
            return Make(type);
        }

        return part ?? throw ModelFaults.PartsInCircle(beingMade.Select(each => each.Name));
    }

    private static PartType FindRule(string name, Network network) =>
        network.Rules.FirstOrDefault(rule => rule.Name == name)
        ?? throw ModelFaults.UnknownRule(name, [.. network.Rules.Select(rule => rule.Name)]);

    private IModelPart Make(PartType type)
    {
        CheckModelHas(type);
        ClaimNames(type);

        parts[type] = null;
        beingMade.Push(type);
        var part = type.Create(builder);
        Declare(type, part);
        beingMade.Pop();
        parts[type] = part;
        return part;
    }

    private void CheckModelHas(PartType type)
    {
        if (Types.Contains(type))
        {
            return;
        }

        throw beingMade.TryPeek(out var asker)
            ? ModelFaults.NeededPartNotInModel(asker.Name, type.Name, formulation.Name)
            : ModelFaults.PartNotInModel(type.Name, formulation.Name);
    }

    private void ClaimNames(PartType type)
    {
        foreach (var declaration in type.Declarations.Where(each => each.ClaimsName))
        {
            if (!ownersByName.TryAdd(declaration.Name, type))
            {
                throw ModelFaults.DeclaredTwice(declaration, ownersByName[declaration.Name].Name, type.Name);
            }
        }
    }

    private void Declare(PartType type, IModelPart part)
    {
        try
        {
            part.Declare(builder);
        }
        catch (Exception cause) when (ModelFaults.IsInDeclaration(cause))
        {
            throw ModelFaults.InVariablesOf(type, cause);
        }
    }
}

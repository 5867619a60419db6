using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>Puts a model together from a layer of parts for each container type, and can run their declarations again.</summary>
internal sealed class Assembler
{
    private readonly Model model;
    private readonly Dictionary<Declaration, Family> sharedFamilies = [];
    private readonly SharedVariables sharedVariables;
    private readonly bool mayHoldState;
    private Fingerprint? firstRun;

    public Assembler(Model model)
    {
        this.model = model;
        sharedVariables = new SharedVariables(model.Columns);
        Layers = [.. model.Network.Layers.Select(layer => new ModelBuilder(model.Formulation, layer, model.Columns, sharedVariables))];
        PartTypes = [.. Layers.SelectMany(layer => layer.PartTypes).Distinct()];
        mayHoldState = PartTypes.Any(part => !part.IsStateless);
    }

    /// <summary>One for each of the network's layers.</summary>
    public IReadOnlyList<ModelBuilder> Layers { get; }

    /// <summary>The parts and rules of any layer.</summary>
    public IReadOnlyList<PartType> PartTypes { get; }

    /// <summary>What the rules of any layer add to and replace.</summary>
    public IEnumerable<Change> Changes => Layers.SelectMany(layer => layer.Changes).Distinct();

    public void Build()
    {
        foreach (var layer in Layers)
        {
            layer.Declare();
            FleetGrowth.AllowFor(model.Formulation, layer);
        }

        sharedVariables.CheckLayersAgree();

        var lineariser = new Lineariser(model);
        Replay(lineariser);
        lineariser.Finish();

        // A second run shows at once whether the declarations say the same each time.
        if (mayHoldState)
        {
            Replay(into: null);
        }
    }

    /// <summary>Runs every constraint, revenue and cost into a sink.</summary>
    /// <exception cref="ModelException">A declaration gives other rows than it did the first time.</exception>
    public void Replay(IRowSink? into)
    {
        if (!mayHoldState)
        {
            RunLayers(into!);
            return;
        }

        var run = new Fingerprint(into);
        RunLayers(run);
        firstRun ??= run;
        if (run.FirstDifferenceFrom(firstRun) is { } declaration)
        {
            throw BuildFaults.HoldsState(declaration);
        }
    }

    /// <summary>The family under which a layer's rows of a declaration stand in the model.</summary>
    public Family RowsOf(Family inLayer)
    {
        if (!inLayer.Declaration.IsForAllTypes || !model.Network.HasTypes)
        {
            return inLayer;
        }

        if (!sharedFamilies.TryGetValue(inLayer.Declaration, out var shared))
        {
            shared = inLayer.ForAllTypes();
            sharedFamilies[inLayer.Declaration] = shared;
        }

        return shared;
    }

    private void RunLayers(IRowSink into)
    {
        if (!model.Network.HasTypes)
        {
            Layers[0].Replay(into);
            return;
        }

        var pool = new SharedRows(new SharedMoney(into, RowsOf, sharedVariables), RowsOf, sharedVariables);
        foreach (var layer in Layers)
        {
            layer.Replay(pool);
        }

        pool.Flush();
    }
}

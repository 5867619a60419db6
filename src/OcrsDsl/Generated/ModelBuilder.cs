using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: gathers the variables and rows of a model as the parts loop over their indices.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModelBuilder
{
    private readonly Dictionary<PartType, IModelPart?> parts = [];
    private readonly Dictionary<string, PartType> owners = [];
    private readonly Dictionary<Declaration, Family> families = [];
    private readonly Stack<PartType> creating = new();

    // What the row being written read where there is no value: a parameter, or null for a variable.
    private readonly List<Parameters?> lacking = [];
    private IRowSink? sink;
    private Label row;

    internal ModelBuilder(Formulation formulation, Network network)
    {
        PartTypes = [.. formulation.Parts, .. network.Scenario.Rules.Select(rule => FindRule(rule.Name, network))];
        Model = new(formulation, network, this);
    }

    /// <summary>The network that the model is for.</summary>
    public Network Network => Model.Network;

    internal Model Model { get; }

    internal IReadOnlyList<PartType> PartTypes { get; }

    /// <summary>Changes with every row that is started.</summary>
    internal long RowStamp { get; private set; }

    /// <summary>The one instance of a part, made when it is first asked for.</summary>
    public IModelPart Part(PartType type)
    {
        if (parts.TryGetValue(type, out var known))
        {
            return known
                ?? throw new ModelException(
                    $"The parts {Wording.List(creating.Select(part => part.Name))} ask for each other in a circle."
                );
        }

        if (!PartTypes.Contains(type))
        {
            var message = creating.TryPeek(out var asker)
                ? $"'{asker.Name}' needs '{type.Name}', which the {Model.Name} model does not have. Use a model that has it, or switch the rule off."
                : $"The {Model.Name} model of this scenario does not have '{type.Name}'.";
            throw new ModelException(message) { UnfitPart = asker?.Name };
        }

        foreach (
            var declaration in type.Declarations.Where(declaration =>
                declaration.Role != Role.Parameter && !owners.TryAdd(declaration.Name, type)
            )
        )
        {
            throw new ModelException($"Both '{owners[declaration.Name].Name}' and '{type.Name}' declare '{declaration.Name}'. Rename one.");
        }

        parts[type] = null;
        creating.Push(type);
        var part = type.Create(this);
        Guarded(() => part.Declare(this), () => $"the variables of '{type.Name}'");
        creating.Pop();
        return parts[type] = part;
    }

    /// <summary>Makes the storage of a variable.</summary>
    public Variables Variables(Declaration variable) => new(this, FamilyOf(variable));

    /// <summary>Binds a parameter of the rule being made to the scenario.</summary>
    public Parameters Parameters(Declaration parameter, double fallback = double.NaN)
    {
        var given = Network
            .Scenario.Rules.First(rule => rule.Name == creating.Peek().Name)
            .Values.Where(value => value.Parameter == parameter.Name);
        return new(this, FamilyOf(parameter), given, fallback);
    }

    /// <summary>Names the row that is added next.</summary>
    public ModelBuilder At(Declaration declaration, params ReadOnlySpan<Subscript> at)
    {
        var family = row.Family?.Declaration == declaration ? row.Family : FamilyOf(declaration);
        (row, RowStamp) = (new(family, family.KeyOf(at)), RowStamp + 1);
        lacking.Clear();
        return this;
    }

    /// <summary>Adds a constraint, unless it is null or read a value that is not there.</summary>
    public void Require(Relation? relation)
    {
        if (relation is not null && !(lacking.Count > 0 && LeavesOut(MissingValues.AreIn(relation))))
        {
            sink!.Require(row, relation);
        }
    }

    /// <summary>Adds a revenue or cost, unless it is null or read a value that is not there.</summary>
    public void Count(Linear? money)
    {
        if (money is not null && !(lacking.Count > 0 && LeavesOut(MissingValues.AreIn(money))))
        {
            sink!.Count(row, money, []);
        }
    }

    /// <summary>Adds a revenue or cost that has products.</summary>
    public void Count(Quadratic? money)
    {
        if (money is not null && !(lacking.Count > 0 && LeavesOut(MissingValues.AreIn(money))))
        {
            sink!.Count(row, money.Rest, money.Products);
        }
    }

    internal Model Build()
    {
        foreach (var type in PartTypes)
        {
            Part(type);
        }

        var lineariser = new Lineariser(Model);
        Replay(lineariser);
        lineariser.Finish();
        return Model;
    }

    /// <summary>Runs every part's constraints, revenues and costs into a sink.</summary>
    internal void Replay(IRowSink into)
    {
        sink = into;
        foreach (var type in PartTypes)
        {
            Guarded(() => Part(type).Constrain(this), () => row.ToString());
        }

        sink = null;
    }

    internal Family FamilyOf(Declaration declaration) =>
        families.TryGetValue(declaration, out var family) ? family : families[declaration] = new(declaration, Network);

    /// <summary>Notes that the row being written read a parameter or variable where it has no value.</summary>
    internal double NoValue(Parameters? parameter = null)
    {
        lacking.Add(parameter);
        return double.NaN;
    }

    // A port or lane missing from a rule's table is not bound by it. But a row that has some of a table's values is one that the scenario meant to bind.
    private bool LeavesOut(bool holdsMissingValue) =>
        holdsMissingValue && lacking.TrueForAll(parameter => parameter?.HasValueInThisRow == true)
            ? throw new ModelException(
                $"'{lacking[0]!.Name}' has a value for only some of what this row reads. Give the missing values, or give the parameter a Default."
            )
            : holdsMissingValue;

    private static PartType FindRule(string name, Network network) =>
        network.Rules.FirstOrDefault(rule => rule.Name == name)
        ?? throw new ModelException(
            $"The rule {Wording.Quote(name)} is not known. {Wording.Suggest(name, [.. network.Rules.Select(rule => rule.Name)])}"
        );

    // The bodies are the user's code, so whatever they throw is a fault in a declaration.
    private static void Guarded(Action run, Func<string> place)
    {
        try
        {
            run();
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            throw new ModelException($"In {place()}: {e.Message}", e);
        }
    }
}

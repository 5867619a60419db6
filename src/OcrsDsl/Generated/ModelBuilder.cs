using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: gathers the variables and rows of a model as the parts loop over their indices.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModelBuilder
{
    // A part is null here while it is being made.
    private readonly Dictionary<PartType, IModelPart?> parts = [];
    private readonly Dictionary<string, PartType> ownersByName = [];
    private readonly Dictionary<Declaration, Family> families = [];
    private readonly Stack<PartType> partsBeingMade = new();

    // What the row being written read where there is no value: a parameter, or null for a variable.
    private readonly List<Parameters?> lacking = [];
    private IRowSink? sink;
    private Label row;

    internal ModelBuilder(Formulation formulation, Network network)
    {
        var rules = network.Scenario.Rules.Select(rule => FindRule(rule.Name, network));
        PartTypes = [.. formulation.Parts, .. rules];
        Model = new Model(formulation, network, this);
    }

    /// <summary>The network that the model is for.</summary>
    public Network Network => Model.Network;

    internal Model Model { get; }

    internal IReadOnlyList<PartType> PartTypes { get; }

    /// <summary>Changes with every row that is started.</summary>
    internal long RowStamp { get; private set; }

    private bool HasReadMissingValue => lacking.Count > 0;

    /// <summary>The one instance of a part, made when it is first asked for.</summary>
    public IModelPart Part(PartType type)
    {
        if (!parts.TryGetValue(type, out var part))
        {
            return MakePart(type);
        }

        return part ?? throw ModelFaults.PartsInCircle(partsBeingMade.Select(each => each.Name));
    }

    /// <summary>Makes the storage of a variable.</summary>
    public Variables Variables(Declaration variable) => new(this, FamilyOf(variable));

    /// <summary>Binds a parameter of the rule being made to the scenario.</summary>
    public Parameters Parameters(Declaration parameter, double fallback = double.NaN)
    {
        var ruleName = partsBeingMade.Peek().Name;
        var rule = Network.Scenario.Rules.First(each => each.Name == ruleName);
        var given = rule.Values.Where(value => value.Parameter == parameter.Name);
        return new(this, FamilyOf(parameter), given, fallback);
    }

    /// <summary>Names the row that is added next.</summary>
    public ModelBuilder At(Declaration declaration, params ReadOnlySpan<Subscript> at)
    {
        // Rows come in long runs of one declaration, which saves looking the family up.
        var family = row.Family?.Declaration == declaration ? row.Family : FamilyOf(declaration);
        row = new Label(family, family.KeyOf(at));
        RowStamp++;
        lacking.Clear();
        return this;
    }

    /// <summary>Adds a constraint, unless it is null or read a value that is not there.</summary>
    public void Require(Relation? relation)
    {
        if (relation is null)
        {
            return;
        }

        if (HasReadMissingValue && MissingValues.AreIn(relation))
        {
            CheckRowMayBeLeftOut();
            return;
        }

        sink!.Require(row, relation);
    }

    /// <summary>Adds a revenue or cost, unless it is null or read a value that is not there.</summary>
    public void Count(Linear? money)
    {
        if (money is null)
        {
            return;
        }

        if (HasReadMissingValue && MissingValues.AreIn(money))
        {
            CheckRowMayBeLeftOut();
            return;
        }

        sink!.Count(row, money, []);
    }

    /// <summary>Adds a revenue or cost that has products.</summary>
    public void Count(Quadratic? money)
    {
        if (money is null)
        {
            return;
        }

        if (HasReadMissingValue && MissingValues.AreIn(money))
        {
            CheckRowMayBeLeftOut();
            return;
        }

        sink!.Count(row, money.Rest, money.Products);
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
            Constrain(type);
        }

        sink = null;
    }

    internal Family FamilyOf(Declaration declaration)
    {
        if (!families.TryGetValue(declaration, out var family))
        {
            family = new Family(declaration, Network);
            families[declaration] = family;
        }

        return family;
    }

    /// <summary>Notes that the row being written read a parameter or variable where it has no value.</summary>
    internal double NoValue(Parameters? parameter = null)
    {
        lacking.Add(parameter);
        return double.NaN;
    }

    private static PartType FindRule(string name, Network network) =>
        network.Rules.FirstOrDefault(rule => rule.Name == name)
        ?? throw ModelFaults.UnknownRule(name, [.. network.Rules.Select(rule => rule.Name)]);

    // The bodies are the user's code, so whatever they throw is a fault in a declaration.
    private static bool IsFaultInDeclaration(Exception exception) => exception is not OutOfMemoryException;

    private IModelPart MakePart(PartType type)
    {
        CheckModelHas(type);
        ClaimNames(type);

        parts[type] = null;
        partsBeingMade.Push(type);
        var part = type.Create(this);
        Declare(type, part);
        partsBeingMade.Pop();
        parts[type] = part;
        return part;
    }

    private void CheckModelHas(PartType type)
    {
        if (PartTypes.Contains(type))
        {
            return;
        }

        throw partsBeingMade.TryPeek(out var asker)
            ? ModelFaults.NeededPartNotInModel(asker.Name, type.Name, Model.Name)
            : ModelFaults.PartNotInModel(type.Name, Model.Name);
    }

    // A parameter is a key under its own rule, so two rules may use one name for it.
    private void ClaimNames(PartType type)
    {
        foreach (var declaration in type.Declarations.Where(each => each.Role != Role.Parameter))
        {
            if (ownersByName.TryGetValue(declaration.Name, out var owner))
            {
                throw ModelFaults.DeclaredTwice(declaration.Name, owner.Name, type.Name);
            }

            ownersByName[declaration.Name] = type;
        }
    }

    private void Declare(PartType type, IModelPart part)
    {
        try
        {
            part.Declare(this);
        }
        catch (Exception cause) when (IsFaultInDeclaration(cause))
        {
            throw ModelFaults.InVariablesOf(type.Name, cause);
        }
    }

    private void Constrain(PartType type)
    {
        try
        {
            Part(type).Constrain(this);
        }
        catch (Exception cause) when (IsFaultInDeclaration(cause))
        {
            throw ModelFaults.InRow(row, cause);
        }
    }

    // A port or lane missing from a rule's table is not bound by it.
    // But a row that has some of a table's values is one that the scenario meant to bind.
    private void CheckRowMayBeLeftOut()
    {
        var wasMeantToBind = lacking.TrueForAll(parameter => parameter is { HasValueInThisRow: true });
        if (wasMeantToBind)
        {
            throw ModelFaults.GapInRow(lacking[0]!.Name);
        }
    }
}

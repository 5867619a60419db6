using System.ComponentModel;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Generated;

/// <summary>For generated code: gathers the variables and rows of one layer of a model as its parts loop over their indices.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModelBuilder
{
    private readonly PartShelf shelf;
    private readonly SharedVariables sharedVariables;
    private readonly Dictionary<Declaration, Family> families = [];
    private readonly Dictionary<Declaration, Variables> variables = [];
    private readonly Dictionary<Declaration, Opening> openings = [];
    private readonly Dictionary<Type, IReadOnlyList<SetMember>> sets = [];
    private readonly Dictionary<Declaration, Change> replacements = [];
    private readonly List<Change> changes = [];
    private IRowSink? sink;
    private Label row;
    private bool isRowReplaced;

    internal ModelBuilder(Formulation formulation, Network layer, Columns columns, SharedVariables sharedVariables)
    {
        this.sharedVariables = sharedVariables;
        Network = layer;
        Columns = columns;
        shelf = new PartShelf(formulation, this);
    }

    /// <summary>The network that the layer is for.</summary>
    public Network Network { get; }

    internal Columns Columns { get; }

    internal Reads Reads { get; } = new();

    internal IReadOnlyList<PartType> PartTypes => shelf.Types;

    /// <summary>What its rules add to and replace.</summary>
    internal IReadOnlyList<Change> Changes => changes;

    internal IEnumerable<Variables> AllVariables => variables.Values;

    internal IEnumerable<Opening> Openings => openings.Values;

    /// <summary>The one instance of a part, made when it is first asked for.</summary>
    public IModelPart Part(PartType type) => shelf.Get(type);

    /// <summary>Makes the storage of a variable.</summary>
    public Variables Variables(Declaration variable) =>
        variables[variable] = new(this, FamilyOf(variable), variable.IsShared ? sharedVariables : null);

    /// <summary>Makes the storage of what rules do to an open definition.</summary>
    public Opening Opening(Declaration definition) => openings[definition] = new(FamilyOf(definition), Reads);

    /// <summary>Binds a parameter of the rule being made to the scenario.</summary>
    public Parameters Parameters(Declaration parameter, double fallback = double.NaN)
    {
        var given = RuleBeingMade().Values.Where(value => value.Parameter == parameter.Name);
        return new(this, FamilyOf(parameter), given, fallback);
    }

    /// <summary>Binds a set of the rule being made to the scenario.</summary>
    public IReadOnlyList<T> Set<T>(Declaration set)
        where T : SetMember, new()
    {
        var names = RuleBeingMade().Sets.FirstOrDefault(each => each.Name == set.Name)?.Members ?? [];
        List<T> members = [.. names.Select((name, i) => new T { Name = name, Index = i })];
        return sets.TryAdd(typeof(T), members) ? members : throw ModelFaults.SetDeclaredTwice(typeof(T));
    }

    /// <summary>The members of a set that a rule has declared.</summary>
    public IReadOnlyList<T> Members<T>()
        where T : SetMember => (IReadOnlyList<T>)MembersOf(typeof(T));

    /// <summary>Notes that a declaration of the part being made adds to or replaces one of another part.</summary>
    /// <param name="declaration">The addition or replacement.</param>
    /// <param name="part">The part that has its target.</param>
    /// <param name="value">Its value at some indices, if its target is an open definition.</param>
    public void Aim(Declaration declaration, PartType part, Func<object[], object?>? value = null)
    {
        // Asking for the part makes it, and so its openings.
        _ = Part(part);

        var change = new Change(shelf.BeingMade, declaration, part);
        changes.Add(change);
        if (change.IsReplacement && !replacements.TryAdd(change.Target, change))
        {
            throw ModelFaults.ReplacedTwice(replacements[change.Target], change);
        }

        if (value is not null)
        {
            openings[change.Target].Take(change, value);
        }
    }

    /// <summary>Names the row that is added next.</summary>
    public ModelBuilder At(Declaration declaration, params ReadOnlySpan<Subscript> at)
    {
        // Rows come in long runs of one declaration, which saves looking it up.
        var family = row.Family;
        if (family?.Declaration != declaration)
        {
            family = FamilyOf(declaration);
            isRowReplaced = replacements.ContainsKey(declaration);
        }

        row = new Label(family, family.KeyOf(at));
        Reads.StartRow();
        return this;
    }

    /// <summary>Adds a constraint, unless it is null, is replaced, or read a value that is not there.</summary>
    public void Require(Relation? relation)
    {
        if (relation is not null && !isRowReplaced && !IsLeftOut(relation, MissingValues.AreIn, HeldColumns.In))
        {
            sink!.Require(row, relation);
        }
    }

    /// <summary>Adds a revenue or cost, unless it is null, is replaced, or read a value that is not there.</summary>
    public void Count(Linear? money)
    {
        if (money is not null && !isRowReplaced && !IsLeftOut(money, MissingValues.AreIn, HeldColumns.In))
        {
            sink!.Count(row, money, []);
        }
    }

    /// <summary>Adds a revenue or cost that has products.</summary>
    public void Count(Quadratic? money)
    {
        if (money is not null && !isRowReplaced && !IsLeftOut(money, MissingValues.AreIn, HeldColumns.In))
        {
            sink!.Count(row, money.Rest, money.Products);
        }
    }

    /// <summary>Makes every part, which adds its variables.</summary>
    internal void Declare()
    {
        foreach (var type in PartTypes)
        {
            Part(type);
        }
    }

    /// <summary>Runs every part's constraints, revenues and costs into a sink.</summary>
    internal void Replay(IRowSink into)
    {
        using var naming = ExpressionText.NameAfter(Columns);
        sink = into;
        foreach (var type in PartTypes)
        {
            Constrain(type);
        }

        sink = null;
        Reads.Stop();
    }

    internal Family FamilyOf(Declaration declaration)
    {
        if (!families.TryGetValue(declaration, out var family))
        {
            family = new Family(declaration, Network, [.. declaration.MemberTypes.Select(MembersOf)]);
            families[declaration] = family;
        }

        return family;
    }

    internal IReadOnlyList<SetMember> MembersOf(Type type) => sets.GetValueOrDefault(type) ?? throw ModelFaults.SetNotDeclared(type);

    private RuleData RuleBeingMade() => Network.Scenario.Rules.First(rule => rule.Name == shelf.BeingMade.Name);

    private bool IsLeftOut<T>(T written, Func<T, bool> hasGap, Func<T, IEnumerable<int>> columnsIn)
    {
        if (!Reads.HasGap || !hasGap(written))
        {
            return false;
        }

        Reads.LeaveOut(row.Family.Declaration, holdsDecision: columnsIn(written).Any());
        return true;
    }

    private void Constrain(PartType type)
    {
        try
        {
            Part(type).Constrain(this);
        }
        catch (Exception cause) when (ModelFaults.IsInDeclaration(cause))
        {
            throw ModelFaults.InRow(type, row, cause);
        }
    }
}

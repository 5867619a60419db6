using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: the loops of a part.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IModelPart
{
    /// <summary>Binds its parameters and adds its variables.</summary>
    void Declare(ModelBuilder model);

    /// <summary>Adds its constraints, revenues and costs.</summary>
    void Constrain(ModelBuilder model);
}

/// <summary>A part or rule, as the generator describes it.</summary>
/// <param name="name">Its name in snake_case.</param>
/// <param name="summary">Its documentation summary.</param>
/// <param name="declarations">Its annotated methods.</param>
/// <param name="create">Calls its constructor.</param>
public sealed class PartType(string name, string summary, IReadOnlyList<Declaration> declarations, Func<ModelBuilder, IModelPart> create)
{
    internal string Name => name;

    internal string Summary => summary;

    internal IReadOnlyList<Declaration> Declarations => declarations;

    internal static IReadOnlyList<RuleSchema> SchemasOf(IEnumerable<PartType> rules) =>
        [
            .. rules.Select(rule => new RuleSchema(
                rule.Name,
                rule.Summary,
                [.. rule.Declarations.Where(declaration => declaration.Role == Role.Parameter).Select(KeyOf)]
            )),
        ];

    internal IModelPart Create(ModelBuilder model) => create(model);

    private static ParameterSchema KeyOf(Declaration parameter) =>
        RuleSchema.Parameter(parameter.Name, parameter.Summary, [.. parameter.Sets.Select(set => set.ToString())], parameter.Accepts);
}

/// <summary>For generated code: tells the generator of a project that references this assembly about a part, rule or formulation.</summary>
/// <param name="type">Its class.</param>
/// <param name="declarations">What it declares, in the generator's own notation.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class OffersAttribute(Type type, params string[] declarations) : Attribute
{
    /// <summary>Its class.</summary>
    public Type Type => type;

    /// <summary>What it declares.</summary>
    public IReadOnlyList<string> Declarations => declarations;
}

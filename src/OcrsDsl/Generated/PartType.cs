using System.ComponentModel;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Generated;

/// <summary>A part or rule, as the generator describes it.</summary>
/// <param name="name">Its name in snake_case.</param>
/// <param name="summary">Its documentation summary.</param>
/// <param name="declarations">Its annotated methods.</param>
/// <param name="create">Calls its constructor.</param>
public sealed class PartType(string name, string summary, IReadOnlyList<Declaration> declarations, Func<ModelBuilder, IModelPart> create)
{
    /// <summary>For generated code: whether its code is plainly unable to remember anything from one call to the next.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool IsStateless { get; init; }

    internal string Name => name;

    internal string Summary => summary;

    internal IReadOnlyList<Declaration> Declarations => declarations;

    internal static IReadOnlyList<RuleSchema> SchemasOf(IEnumerable<PartType> rules) => [.. rules.Select(SchemaOf)];

    internal IModelPart Create(ModelBuilder model) => create(model);

    private static RuleSchema SchemaOf(PartType rule)
    {
        var keys = rule.Declarations.Where(declaration => declaration.Role is Role.Parameter or Role.Set);
        return ParameterTraits.RuleOf(rule.Name, rule.Summary, [.. keys.Select(KeyOf)]);
    }

    private static DeclaredKey KeyOf(Declaration key) =>
        new(key.Name, key.Summary, [.. key.Sets.Select(set => set.ToString()), .. key.Traits])
        {
            AtLeast = key.Accepts.AtLeast,
            AtMost = key.Accepts.AtMost,
            Whole = key.Accepts.Whole,
            Required = key.Accepts.Required,
        };
}

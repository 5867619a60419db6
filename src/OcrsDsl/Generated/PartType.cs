namespace OcrsDsl.Generated;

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

    internal static IReadOnlyList<RuleSchema> SchemasOf(IEnumerable<PartType> rules) => [.. rules.Select(SchemaOf)];

    internal IModelPart Create(ModelBuilder model) => create(model);

    private static RuleSchema SchemaOf(PartType rule)
    {
        var parameters = rule.Declarations.Where(declaration => declaration.Role == Role.Parameter);
        return new RuleSchema(rule.Name, rule.Summary, [.. parameters.Select(KeyOf)]);
    }

    private static ParameterSchema KeyOf(Declaration parameter)
    {
        var sets = parameter.Sets.Select(set => set.ToString());
        return RuleSchema.Parameter(parameter.Name, parameter.Summary, [.. sets], parameter.Accepts);
    }
}

namespace OcrsDsl.Scenarios;

/// <summary>What the reader needs to know of a rule: the keys it offers.</summary>
internal sealed record RuleSchema(string Name, string Summary, IReadOnlyList<ParameterSchema> Parameters)
{
    public IReadOnlyList<SetSchema> Sets { get; init; } = [];

    public RecordShape Shape => new([.. ShapeUnder(set: null).Keys, .. Sets.Select(KeyOf)]);

    /// <summary>The parameters that stand under each member of a set, or with null those that stand under the rule itself.</summary>
    public IEnumerable<ParameterSchema> ParametersUnder(string? set) => Parameters.Where(parameter => parameter.Set == set);

    /// <summary>The mapping of those parameters.</summary>
    public RecordShape ShapeUnder(string? set) => new([.. ParametersUnder(set).Select(parameter => parameter.Key)]);

    public ParameterSchema? Find(string parameter) => Parameters.FirstOrDefault(other => other.Name == parameter);

    /// <summary>Whether all types have the same members, as they must if a member has a value that they share.</summary>
    public bool Shares(SetSchema set) => set.IsShared || ParametersUnder(set.Name).Any(parameter => parameter.IsShared);

    private Key KeyOf(SetSchema set)
    {
        var member = ShapeUnder(set.Name);
        var byName = new NamedShape(member);
        Shape shape = member.RequiredKeys.Any() ? byName : new EitherShape(byName, new ListShape(ScenarioFormat.Text));
        return new(set.Name, shape, set.Summary);
    }
}

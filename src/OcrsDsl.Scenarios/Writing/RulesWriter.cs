using static OcrsDsl.Scenarios.YamlTree;

namespace OcrsDsl.Scenarios;

/// <summary>Writes <c>rules</c>: whole, or split into what all types share and what one type has of its own.</summary>
internal sealed class RulesWriter(TableWriter tables)
{
    private enum Part
    {
        All,
        Shared,
        Unshared,
    }

    public YamlTree All(IEnumerable<RuleData> rules) => Branch("rules", rules.Select(rule => Rule(rule, Part.All)));

    public YamlTree Shared(IEnumerable<RuleData> rules) => Branch("rules", rules.Select(rule => Rule(rule, Part.Shared).IfAny));

    public YamlTree Unshared(IEnumerable<RuleData> rules) => Branch("rules", rules.Select(UnsharedPartOf));

    // A rule with no values is still switched on, unless its shared values do that.
    private YamlTree? UnsharedPartOf(RuleData rule)
    {
        var own = Rule(rule, Part.Unshared);
        return own.IfAny is null && Rule(rule, Part.Shared).IfAny is not null ? null : own;
    }

    private YamlTree Rule(RuleData rule, Part part)
    {
        var path = "rules." + rule.Name;
        var parameters = Parameters(rule, path, part, value => value.Member is null);
        var sets = rule.Sets.Select(set => Set(rule, set, DottedPath.Join(path, set.Name), part));
        return Branch(rule.Name, [.. parameters, .. sets]);
    }

    private YamlTree? Set(RuleData rule, SetData set, string path, Part part)
    {
        var isShared = rule.Schema is { } schema && schema.Sets.Any(other => other.Name == set.Name && schema.Shares(other));
        var declaresMembers = IsIn(part, isShared);
        var members = new List<YamlTree?>();
        foreach (var name in set.Members)
        {
            bool StandsHere(RuleValue value) => value.Member == name && rule.Schema?.Find(value.Parameter)?.Set == set.Name;
            var member = Branch(name, Parameters(rule, DottedPath.Join(path, name), part, StandsHere));
            members.Add(declaresMembers ? member : member.IfAny);
        }

        // Outside the types, an empty set would switch the rule on for all of them.
        var written = Branch(set.Name, members);
        return declaresMembers && part != Part.Shared ? written : written.IfAny;
    }

    private List<YamlTree> Parameters(RuleData rule, string path, Part part, Func<RuleValue, bool> standsHere)
    {
        bool IsWanted(RuleValue value) => standsHere(value) && IsIn(part, rule.Schema?.Find(value.Parameter)?.IsShared ?? false);

        var parameters = new List<YamlTree>();
        foreach (var entries in rule.Values.Where(IsWanted).GroupBy(value => value.Parameter))
        {
            parameters.Add(tables.Parameter(DottedPath.Join(path, entries.Key), entries, rule.Schema?.Find(entries.Key)));
        }

        parameters.AddRange(rule.EmptyParameters.Where(IsWanted).Select(empty => Branch(empty.Parameter, [])));
        return parameters;
    }

    private static bool IsIn(Part part, bool isShared) => part == Part.All || isShared == (part == Part.Shared);
}

namespace OcrsDsl.Scenarios;

/// <summary>Adds up the rules' limits by port and period, since one is easily taken for a limit on the whole horizon.</summary>
internal sealed class LimitSummary(Scenario scenario)
{
    public IEnumerable<string> Lines() =>
        scenario.Rules.SelectMany(rule => GivenIn(rule).Where(IsLimitByPeriod).Select(limit => Line(rule, limit)));

    private static IEnumerable<ParameterSchema> GivenIn(RuleData rule) =>
        rule.Schema!.Parameters.Where(parameter => rule.Values.Any(value => value.Parameter == parameter.Name));

    private static bool IsLimitByPeriod(ParameterSchema parameter) =>
        parameter is { CountsContainers: true, Timing: Timing.ByPeriod, Axis: Axis.Port }
        && parameter.Name.EndsWith("limit", StringComparison.Ordinal);

    private string Line(RuleData rule, ParameterSchema limit)
    {
        var entries = rule.Values.Where(value => value.Parameter == limit.Name).ToList();
        var byPeriod = Enumerable.Range(0, scenario.Periods).Select(time => entries.Sum(entry => AtAllPorts(entry, time))).ToList();
        var most = ReadingSummary.Containers(byPeriod.Max());
        var each = byPeriod.Distinct().Count() == 1 ? $"{most} in each period" : $"up to {most} in a period";

        var total = GivenIn(rule).FirstOrDefault(other => other.Needs.Contains(limit.Name));
        var inAll = total is null ? $"{ReadingSummary.Containers(byPeriod.Sum())} in all" : $"within '{total.Name}'";
        return $"{rule.Name}.{limit.Name}: {each}, {inAll}";
    }

    private double AtAllPorts(RuleValue entry, int time)
    {
        var ports = entry.Key.Count == 0 ? scenario.Ports.Count : 1;
        return ports * entry.Numbers[Math.Min(time, entry.Numbers.Count - 1)];
    }
}

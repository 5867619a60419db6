using OcrsDsl.Benchmarks;

var comparisons = new Dictionary<string, Action<string[]>>
{
    ["exports"] = _ => Exports.LongHistories(),
    ["limits"] = _ => Exports.PastLimits(),
    ["cases"] = _ => Prices.Cases(),
    ["draws"] = _ => Prices.Draws(),
    ["scip"] = _ => Prices.AgainstScip(),
    ["networks"] = Networks.AgainstFixedPrices,
    ["flows"] = FixedPrices.AgainstOtherSolvers,
    ["scale"] = _ => FixedPrices.Growth(),
    ["solvers"] = Networks.BySolver,
    ["continuous"] = _ => Policies.AgainstSolversAlone(),
    ["builder"] = _ => Building.AgainstOperators(),
    ["growth"] = _ => Building.Growth(),
};
var named = args.Where(comparisons.ContainsKey).ToList();
var scenarios = args.Except(named).ToArray();
if (scenarios.FirstOrDefault(path => !File.Exists(path)) is { } unknown)
{
    var names = string.Join(", ", comparisons.Keys);
    Console.Error.WriteLine($"'{unknown}' is neither a scenario file nor one of: {names}.");
    return 2;
}

var chosen = named.Count > 0 ? named : [.. comparisons.Keys];
foreach (var name in chosen)
{
    Console.WriteLine($"\n== {name}");
    comparisons[name](scenarios);
}

return 0;

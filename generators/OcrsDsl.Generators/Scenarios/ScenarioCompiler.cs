namespace OcrsDsl.Generators;

/// <summary>Reads a scenario with the same reader as the tool, and names its class and ports for C#.</summary>
internal static class ScenarioCompiler
{
    private static readonly string[] Reserved = ["Scenario", "Network", "Ports", "ThisProject", "Program", "OcrsDsl", "System"];
    private static readonly string[] Inherited =
    [
        "Ports",
        "Equals",
        "ReferenceEquals",
        "GetHashCode",
        "GetType",
        "ToString",
        "MemberwiseClone",
        "Finalize",
    ];

    public static bool IsScenario(AdditionalText file) => file.Path.EndsWith(".scenario.yaml", StringComparison.OrdinalIgnoreCase);

    public static Output Compile(string path, EquatableList<AdditionalText> files, EquatableList<Offer> catalogue, string rootNamespace)
    {
        var formulations = catalogue.Where(offer => offer.Kind == "Formulation").ToList();
        string ClassOf(string file) =>
            Naming.Capitalised(Naming.Identifier(ScenarioFile.NameOf(file).Replace('_', ' ')).TrimStart('@')) is var name
            && (Reserved.Contains(name) || formulations.Exists(formulation => formulation.Name == name))
                ? name + "Scenario"
                : name;

        var className = ClassOf(path);
        var read = ScenarioFile.Read(
            path,
            [.. catalogue.Where(offer => offer.Kind == "Rule").Select(rule => rule.Schema)],
            new ProjectFiles(files)
        );
        var problems = read.Faults.Select(Problem.Of).ToList();
        var first = files
            .Where(IsScenario)
            .First(file => string.Equals(ClassOf(file.Path), className, StringComparison.OrdinalIgnoreCase))
            .Path;
        if (first != path)
        {
            problems.Add(
                Mistake.CollidingNames.At(
                    Spot.Of(Place.StartOf(path)),
                    $"This file and '{first}' would both become the class {className}. Rename one."
                )
            );
        }

        if (read.Scenario is not { } scenario || first != path)
        {
            return new("", null, new([.. problems]));
        }

        var ports = scenario
            .Ports.Select((port, i) => (Port: port, Member: MemberOf(port), read.Origins.Ports[i].Key.Place))
            .GroupBy(port => port.Member)
            .ToList();
        problems.AddRange(
            ports.SelectMany(same =>
                same.Skip(1)
                    .Select(port =>
                        Mistake.CollidingNames.At(
                            Spot.Of(port.Place),
                            $"The ports {Wording.Quote(same.First().Port.Code)} and {Wording.Quote(port.Port.Code)} would both become Ports.{same.Key}. Rename one."
                        )
                    )
            )
        );

        var @namespace = string.Join(".", rootNamespace.Split(['.'], StringSplitOptions.RemoveEmptyEntries).Select(Naming.Identifier));
        var source = new ScenarioEmitter(scenario, @namespace).Write(
            className,
            Path.GetFileName(path),
            [.. ports.Select(same => (same.First().Port, same.Key))],
            formulations
        );
        return new(Naming.File(className + ".Scenario"), source, new([.. problems]));
    }

    private static string MemberOf(PortData port) =>
        Naming.Identifier(port.Code) is var name && Inherited.Contains(name) ? name + "_" : name;
}

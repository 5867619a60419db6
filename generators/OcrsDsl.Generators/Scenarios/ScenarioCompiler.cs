using Microsoft.CodeAnalysis;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Generators;

/// <summary>Reads a scenario with the same reader as the tool, and names its class and ports for C#.</summary>
/// <param name="Files">The files that the build hands the compiler.</param>
/// <param name="Catalogue">The rules and formulations that a scenario can use.</param>
/// <param name="RootNamespace">The project's root namespace, as its project file spells it.</param>
internal sealed record ScenarioCompiler(EquatableList<AdditionalText> Files, EquatableList<Offer> Catalogue, string RootNamespace)
{
    private static readonly string[] ReservedClasses = ["Scenario", "Network", "Ports", "ThisProject", "Program", "OcrsDsl", "System"];
    private static readonly string[] ReservedMembers =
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

    private IEnumerable<Offer> Formulations => Catalogue.Where(offer => offer.Kind == OfferKind.Formulation);

    private string Namespace =>
        string.Join(".", RootNamespace.Split(['.'], StringSplitOptions.RemoveEmptyEntries).Select(Naming.Identifier));

    public static bool IsScenario(AdditionalText file) => file.Path.EndsWith(".scenario.yaml", StringComparison.OrdinalIgnoreCase);

    public Output Compile(string path)
    {
        var rules = Catalogue.Where(offer => offer.Kind == OfferKind.Rule).Select(rule => rule.Schema);
        var file = ScenarioFile.Read(path, [.. rules], new ProjectFiles(Files));
        var problems = file.Faults.Select(Problem.Of).ToList();

        var className = ClassOf(path);
        var owner = FirstFileOf(className);
        if (owner != path)
        {
            problems.Add(NameMistakes.FilesBecomeOneClass(path, owner, className));
        }

        if (file.Scenario is not { } scenario || owner != path)
        {
            return new(FileName: "", Source: null, [.. problems]);
        }

        var ports = NamePorts(scenario, file.Origins, problems);
        var source = new ScenarioEmitter(scenario, Namespace).Write(className, Path.GetFileName(path), ports, Formulations);
        return new(Naming.File(className + ".Scenario"), source, [.. problems]);
    }

    private static List<NamedPort> NamePorts(Scenario scenario, Origins origins, List<Problem> problems)
    {
        var named = new List<NamedPort>();
        for (var i = 0; i < scenario.Ports.Count; i++)
        {
            var port = scenario.Ports[i];
            var member = MemberOf(port);
            if (named.Find(other => other.Member == member) is { } first)
            {
                problems.Add(NameMistakes.PortsBecomeOneMember(origins.Ports[i].Key.Place, first.Port.Code, port.Code, member));
                continue;
            }

            named.Add(new NamedPort(port, member));
        }

        return named;
    }

    private static string MemberOf(PortData port)
    {
        var name = Naming.Identifier(port.Code);
        return ReservedMembers.Contains(name) ? name + "_" : name;
    }

    private string ClassOf(string path)
    {
        var words = ScenarioFile.NameOf(path).Replace('_', ' ');
        var name = Naming.Capitalised(Naming.Identifier(words).TrimStart('@'));
        var isTaken = ReservedClasses.Contains(name) || Formulations.Any(formulation => formulation.Name == name);
        return isTaken ? name + "Scenario" : name;
    }

    // Generated files are named after their classes, and the compiler takes those names in any case as one.
    private string FirstFileOf(string className) =>
        Files.Where(IsScenario).First(file => string.Equals(ClassOf(file.Path), className, StringComparison.OrdinalIgnoreCase)).Path;
}

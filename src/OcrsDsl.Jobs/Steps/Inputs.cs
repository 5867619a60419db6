using OcrsDsl.Planning;
using OcrsDsl.RuleFiles;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>Reads a job's files, reports their warnings, and remembers them so that no result replaces one.</summary>
internal sealed class Inputs(IReadOnlyList<string> ruleFiles, Terminal terminal)
{
    private readonly DiskFiles files = new();
    private readonly HashSet<string> usedRules = [];

    /// <summary>The shipped rules, with those of the job's rule files.</summary>
    public Catalogue Catalogue { get; } = Compile(ruleFiles, terminal);

    public ScenarioFile ReadScenario(string path)
    {
        ThrowIfRuleFile(path);
        var file = ScenarioFile.Read(path, Catalogue.Schemas, files);
        file.ThrowIfStudy();
        file.Require();
        terminal.Report(file.Faults);
        usedRules.UnionWith(RulesOf(file.Require()));
        return file;
    }

    public PricedHistory ReadPricedHistory(string path)
    {
        var history = PricedHistory.Of(ScenarioFile.Read(path, Catalogue.Schemas, files));
        terminal.Report(history.Warnings);
        return history;
    }

    /// <summary>A folder to write to, in which no file that was read can be replaced.</summary>
    public OutputFolder FolderApartFromInputs(string path) => new(path, files.Opened);

    /// <summary>Warns of the rules from files that no scenario read so far switches on.</summary>
    public void WarnOfUnusedRules()
    {
        var unused = Catalogue.OwnRules.Where(rule => !usedRules.Contains(rule.Name));
        terminal.Report(unused.Select(rule => BuildFaults.NotSwitchedOn(rule, Place.StartOf(ruleFiles[0]))));
    }

    /// <summary>Builds a model if rule files have a part in it, for the faults and warnings that show only then.</summary>
    public void TryOwnRules(Network network)
    {
        if (RulesOf(network.Scenario).Intersect(Catalogue.OwnRules.Select(rule => rule.Name)).Any())
        {
            terminal.Report(Catalogue.Formulation(null).BuildWithRulesThatFit(network).Warnings);
        }
    }

    public Network ReadNetwork(string path) => new(ReadScenario(path).Require(), Catalogue.Rules);

    /// <summary>The network of a scenario whose demand is to be drawn.</summary>
    /// <param name="file">The scenario.</param>
    /// <param name="drawnBy">What draws it, for the message if it cannot be drawn.</param>
    public Network NetworkToDraw(ScenarioFile file, string drawnBy)
    {
        var network = new Network(file.RequireMean(drawnBy), Catalogue.Rules);
        terminal.Report(file.DoubtsAboutDraws());
        return network;
    }

    public Study ReadStudy(string path)
    {
        var study = new StudyReader(path, Catalogue.Schemas, files).Read();
        terminal.Report(study.Warnings);
        return study;
    }

    /// <summary>Where results go: to the terminal, and to a folder if there is one, which is checked before any long work.</summary>
    public Delivery DeliveryTo(string? path)
    {
        var folder = path is null ? null : FolderApartFromInputs(path);
        folder?.Check();
        return new(terminal, folder);
    }

    /// <summary>Replaces one file whole, in UTF-8, unless the job has read it.</summary>
    public void Save(string path, Action<TextWriter> write)
    {
        var name = Path.GetFileName(path);
        if (string.IsNullOrWhiteSpace(name))
        {
            throw new UsageException($"--out needs the name of a file, but is {Wording.Quote(path)}.");
        }

        var folder = Path.GetDirectoryName(path) is { Length: > 0 } given ? given : ".";
        new OutputFolder(folder, [.. files.Opened, .. ruleFiles]).Replace([OutputFile.Text(name, write)]);
    }

    private static void ThrowIfRuleFile(string path)
    {
        if (Path.GetExtension(path).Equals(".cs", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException(
                $"{Wording.Quote(Path.GetFileName(path))} is a rule file, not a scenario. Name a scenario, and pass this with --rules. "
                    + "To compare two versions of a rule, 'export' the model with the old one, and 'diff' that against the scenario with the new."
            );
        }
    }

    private static IEnumerable<string> RulesOf(Scenario scenario) =>
        scenario.Types.Select(type => type.Scenario).Prepend(scenario).SelectMany(layer => layer.Rules).Select(rule => rule.Name);

    private static Catalogue Compile(IReadOnlyList<string> ruleFiles, Terminal terminal)
    {
        if (ruleFiles.Count == 0)
        {
            return Catalogue.Shipped;
        }

        var compiled = RuleCompiler.Load(ruleFiles);
        terminal.Report(compiled.Warnings);
        return compiled.Catalogue;
    }
}

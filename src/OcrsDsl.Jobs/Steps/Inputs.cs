using OcrsDsl.RuleFiles;

namespace OcrsDsl.Jobs;

/// <summary>Reads a job's files, reports their warnings, and remembers them so that no result replaces one.</summary>
internal sealed class Inputs(IReadOnlyList<string> ruleFiles, Terminal terminal)
{
    private readonly DiskFiles files = new();

    /// <summary>The shipped rules, with those of the job's rule files.</summary>
    public Catalogue Catalogue { get; } = ruleFiles.Count > 0 ? RuleCompiler.Load(ruleFiles) : Catalogue.Shipped;

    public ScenarioFile ReadScenario(string path)
    {
        var file = ScenarioFile.Read(path, Catalogue.Schemas, files);
        file.ThrowIfStudy();
        file.Require();
        terminal.Report(file.Faults);
        return file;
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
        var folder = path is null ? null : new OutputFolder(path, files.Opened);
        folder?.Check();
        return new(terminal, folder);
    }
}

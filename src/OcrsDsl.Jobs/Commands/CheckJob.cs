using OcrsDsl.Planning;
using OcrsDsl.Reports;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>Reports every fault in scenarios, studies and rule files, says what it understood, and solves nothing.</summary>
/// <param name="Files">The scenarios, studies and rule files.</param>
public sealed record CheckJob(IReadOnlyList<string> Files) : Job
{
    private protected override IReadOnlyList<string> AllRuleFiles => [.. RuleFiles, .. Files.Where(IsRuleFile)];

    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var status = ExitStatus.Done;
        foreach (var path in Files)
        {
            try
            {
                var (size, details) = Check(path, inputs);
                terminal.Output.Write($"{path}: no errors ({size})\n{details}");
                terminal.Output.Flush();
            }
            catch (Exception faulty) when (faulty is ScenarioException or ModelException)
            {
                terminal.Report(faulty);
                status = ExitStatus.BadInput;
            }
        }

        return status;
    }

    private static bool IsRuleFile(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    private static (string Size, string Details) Check(string path, Inputs inputs)
    {
        if (IsRuleFile(path))
        {
            return ("it compiles", "");
        }

        if (StudyReader.IsStudy(path))
        {
            return (Wording.Count(inputs.ReadStudy(path).Cells.Count, "cell"), "");
        }

        var file = inputs.ReadScenario(path);
        var network = new Network(file.Require(), inputs.Catalogue.Rules);
        inputs.TryOwnRules(network);
        return (Show.Size(NetworkSize.Of(network)), ReadingSummary.Of(file));
    }
}

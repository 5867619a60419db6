using OcrsDsl.Planning;
using OcrsDsl.Reports;

namespace OcrsDsl.Jobs;

/// <summary>Prints results before it saves them, so that a full disk does not cost them.</summary>
internal sealed class Delivery(Terminal terminal, OutputFolder? folder)
{
    public void Deliver(string printed, Func<IEnumerable<OutputFile>> files)
    {
        terminal.Output.Write(printed);
        terminal.Output.Flush();
        if (folder is not null)
        {
            folder.Replace(files());
            terminal.Say($"The report is {folder.PathOf(ResultFiles.Report)}");
        }
    }

    public void Deliver(Plan plan, bool asJson, SolveOptions options)
    {
        // Reading every figure of a large plan takes a while, and its JSON needs none of them.
        var result = new Lazy<PlanResult>(() => PlanReading.ResultOf(plan));
        terminal.Report(plan.Warnings);
        terminal.Warn(PlanReading.BreaksRules(plan) ? Cautions.Of(result.Value) : []);
        var printed = asJson ? plan.ToJson() : Summaries.Of(result.Value);
        Deliver(printed, () => ResultFiles.Of(result.Value, WorthResult.Of(plan, options), plan.ToJson()));
    }
}

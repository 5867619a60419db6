namespace OcrsDsl.Jobs;

/// <summary>Reports every fault in scenarios or studies, and solves nothing.</summary>
/// <param name="Files">The scenarios or studies.</param>
public sealed record CheckJob(IReadOnlyList<string> Files) : Job
{
    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var status = ExitStatus.Done;
        foreach (var path in Files)
        {
            try
            {
                var size = SizeOf(path, inputs);
                terminal.Output.Write($"{path}: no errors ({size})\n");
                terminal.Output.Flush();
            }
            catch (ScenarioException faulty)
            {
                terminal.Report(faulty);
                status = ExitStatus.BadInput;
            }
        }

        return status;
    }

    private static string SizeOf(string path, Inputs inputs) =>
        StudyReader.IsStudy(path)
            ? Wording.Count(inputs.ReadStudy(path).Cells.Count, "cell")
            : Show.Size(NetworkSize.Of(inputs.ReadNetwork(path)));
}

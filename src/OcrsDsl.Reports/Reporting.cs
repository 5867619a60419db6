using OcrsDsl.Planning;
using OcrsDsl.Reports;

namespace OcrsDsl;

/// <summary>Writes what <c>--out</c> writes: tables, a workbook and report.html. It replaces all of its files or none.</summary>
public static class Reporting
{
    /// <summary>Writes a plan's files.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="folder">The folder, which is made if it is not there.</param>
    /// <param name="cancellation">Stops the solves that value containers and actions. The files then hold what was worked out.</param>
    /// <exception cref="IOException">A file cannot be written, and the message says which.</exception>
    public static void WriteReport(this Plan plan, string folder, CancellationToken cancellation = default) =>
        Write(folder, ResultFiles.Of(PlanReading.ResultOf(plan), WorthResult.ByDefaultSolver(plan, cancellation), plan.ToJson()));

    /// <summary>Writes a comparison's files.</summary>
    /// <exception cref="IOException">A file cannot be written, and the message says which.</exception>
    public static void WriteReport(this PlanComparison comparison, string folder) => Write(folder, ResultFiles.Of(comparison));

    private static void Write(string folder, IEnumerable<OutputFile> files)
    {
        try
        {
            new OutputFolder(folder).Replace(files);
        }
        catch (UsageException refusal)
        {
            throw new IOException(refusal.Message, refusal);
        }
    }
}

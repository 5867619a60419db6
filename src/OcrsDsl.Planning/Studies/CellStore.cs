using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace OcrsDsl.Planning;

/// <summary>Keeps finished cells under their fingerprints, so that a rerun redoes only those whose inputs changed.</summary>
internal sealed class CellStore(string folder, Experiment experiment, Catalogue catalogue)
{
    public string FingerprintOf(StudyCell cell)
    {
        // Names shown in reports are no input to a result, and a rule file matters only if a rule is on.
        using var inputs = new StringWriter(CultureInfo.InvariantCulture);
        new ScenarioWriter(
            cell.Scenario with
            {
                Name = "",
                Ports = [.. cell.Scenario.Ports.Select(port => port with { Name = null })],
            }
        ).Write(inputs);
        inputs.Write(
            $"{experiment.Seed} {experiment.TrainingDraws} {experiment.TestDraws} {experiment.WarmUp} {string.Join(",", experiment.Methods)} {Numbers.Exact(experiment.Gap)} {Numbers.Exact(experiment.Effort)}\n"
        );
        inputs.Write(cell.Scenario.Rules.Count > 0 ? catalogue.RuleSources : "");
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(inputs.ToString())));
    }

    /// <summary>The saved cell, or null if there is none or it is damaged.</summary>
    public CellResult? Load(StudyCell cell)
    {
        var fingerprint = FingerprintOf(cell);
        var path = Path.Combine(folder, NameOf(fingerprint));
        try
        {
            using var saved = JsonDocument.Parse(File.ReadAllText(path));
            if (saved.RootElement.GetProperty("format").GetInt32() is var format and not CellResult.CurrentFormat)
            {
                throw FaultKind.UnknownFormat.Exception(
                    Place.StartOf(path),
                    Invariant(
                        $"This cell was saved in format {format}, but this release reads format {CellResult.CurrentFormat} only. Use a newer release, or another folder."
                    )
                );
            }

            var result = saved.Deserialize<CellResult>(Json.Indented)!;
            var isWhole =
                result.Fingerprint == fingerprint
                && result.Stock.Count == cell.Scenario.Ports.Count
                && experiment
                    .Methods.Append(Comparison.Hindsight)
                    .All(method => result.Runs.GetValueOrDefault(method)?.Count(run => run is not null) == experiment.TestDraws);
            return isWhole ? result : null;
        }
        catch (Exception e)
            when (e
                    is FileNotFoundException
                        or DirectoryNotFoundException
                        or JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
            )
        {
            return null;
        }
    }

    public void Save(CellResult result) =>
        new OutputFolder(folder).Replace([
            new(NameOf(result.Fingerprint), stream => JsonSerializer.Serialize(stream, result, Json.Indented)),
        ]);

    private static string NameOf(string fingerprint) => Path.Combine("cells", fingerprint[..24] + ".json");
}

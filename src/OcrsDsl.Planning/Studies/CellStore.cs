using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>Keeps finished cells under their fingerprints, so that a rerun redoes only those whose inputs changed.</summary>
internal sealed class CellStore(string folder, Experiment experiment, Catalogue catalogue)
{
    // Enough of a fingerprint that no two cells share a file. The whole of it is checked on loading.
    private const int NameLength = 24;

    /// <summary>A hash of all that a cell's result depends on. Saved cells are found by it, so it must never change.</summary>
    public string FingerprintOf(StudyCell cell)
    {
        var types = cell.Scenario.Types.Select(type => type with { Scenario = Nameless(type.Scenario) });
        var nameless = Nameless(cell.Scenario) with { Types = [.. types] };

        using var inputs = new StringWriter(CultureInfo.InvariantCulture);
        new ScenarioWriter(nameless).Write(inputs);
        inputs.Write(SettingsLine());
        if (cell.Scenario.Rules.Count > 0)
        {
            inputs.Write(catalogue.RuleSources);
        }

        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(inputs.ToString()));
        return Convert.ToHexStringLower(hash);
    }

    /// <summary>The saved cell, or null if there is none or it is damaged.</summary>
    public CellResult? Load(StudyCell cell)
    {
        var fingerprint = FingerprintOf(cell);
        try
        {
            var result = Read(Path.Combine(folder, NameOf(fingerprint)));
            return result.Fingerprint == fingerprint && IsWhole(result, cell) ? result : null;
        }
        catch (Exception e) when (IsMissing(e) || IsDamage(e))
        {
            return null;
        }
    }

    public void Save(CellResult result)
    {
        var file = new OutputFile(NameOf(result.Fingerprint), stream => JsonSerializer.Serialize(stream, result, Json.Indented));
        new OutputFolder(folder).Replace([file]);
    }

    // Names shown in reports are no input to a result.
    private static Scenario Nameless(Scenario scenario) =>
        scenario with
        {
            Name = "",
            Ports = [.. scenario.Ports.Select(port => port with { Name = null })],
        };

    private static string NameOf(string fingerprint) => Path.Combine("cells", fingerprint[..NameLength] + ".json");

    private static bool IsMissing(Exception e) => e is FileNotFoundException or DirectoryNotFoundException;

    private static bool IsDamage(Exception e) => e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException;

    private static CellResult Read(string path)
    {
        using var saved = JsonDocument.Parse(File.ReadAllText(path));
        var format = saved.RootElement.GetProperty("format").GetInt32();
        if (format != CellResult.CurrentFormat)
        {
            throw CellFaults.LaterFormat(path, format, CellResult.CurrentFormat);
        }

        return saved.Deserialize<CellResult>(Json.Indented)!;
    }

    private bool IsWhole(CellResult result, StudyCell cell)
    {
        bool HasAllRuns(string method) => result.Runs.GetValueOrDefault(method)?.Count(run => run is not null) == experiment.TestDraws;
        var hasAllStock = result.Stock.Count == cell.Scenario.Ports.Count * cell.Scenario.OfEachType.Count;
        var hasAllTypes = cell.Scenario.Types.All(type => result.InTransitByType?.ContainsKey(type.Name) == true);
        return hasAllStock && hasAllTypes && experiment.Methods.Append(Methods.Hindsight).All(HasAllRuns);
    }

    private string SettingsLine()
    {
        string[] settings =
        [
            Numbers.Exact(experiment.Seed),
            Numbers.Exact(experiment.TrainingDraws),
            Numbers.Exact(experiment.TestDraws),
            experiment.WarmUp.ToString(),
            string.Join(",", experiment.Methods),
            Numbers.Exact(experiment.Gap),
            Numbers.Exact(experiment.Effort),
        ];
        return string.Join(" ", settings) + "\n";
    }
}

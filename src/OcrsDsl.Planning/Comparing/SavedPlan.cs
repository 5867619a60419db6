using System.Text.Json;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>A plan's figures with no model behind them, as <c>plan.json</c> holds them.</summary>
public sealed class SavedPlan
{
    /// <summary>The file that a folder of results keeps its plan in.</summary>
    internal const string FileName = "plan.json";

    // A plan's own fields come well within this many characters.
    private const int CharactersSniffed = 4096;

    // The parts of a profit may miss it by this share of the largest through rounding alone.
    private const double Rounding = 1e-6;

    private SavedPlan(PlanFile figures, string name)
    {
        Figures = figures;
        Name = name;
    }

    internal PlanFile Figures { get; }

    /// <summary>Its file, or else its scenario's name.</summary>
    internal string Name { get; }

    /// <summary>What to call it beside another.</summary>
    internal string Title => Name == Figures.Scenario ? Name : $"{Name} ({Figures.Scenario})";

    /// <summary>The figures of a plan.</summary>
    public static SavedPlan Of(Plan plan) => Of(plan, plan.Network.Scenario.Name);

    /// <summary>Reads a plan that this release or an earlier one wrote as JSON.</summary>
    /// <exception cref="ScenarioException">The file cannot be read, or holds no plan.</exception>
    public static SavedPlan Load(string path)
    {
        try
        {
            return new(Parse(File.ReadAllText(path), path), path);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw SavedPlanFaults.Unreadable(path, cause);
        }
    }

    internal static SavedPlan Of(Plan plan, string name) => new(Parse(plan.ToJson(), name), name);

    /// <summary>Whether a file starts as a plan's JSON does, and so is no scenario.</summary>
    internal static bool IsIn(string path)
    {
        // Reading a pipe would use it up, and a pipe has no length.
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            return false;
        }

        using var reader = new StreamReader(path);
        var buffer = new char[CharactersSniffed];
        var start = buffer.AsSpan(0, reader.ReadBlock(buffer)).TrimStart();
        return start is ['{', ..] && (start.Contains("\"profit\"", StringComparison.Ordinal) || Path.GetFileName(path) == FileName);
    }

    private static PlanFile Parse(string text, string path)
    {
        try
        {
            // The format is read first, since a later one may have other fields.
            var format = JsonSerializer.Deserialize<Heading>(text, Json.Indented)?.Format;
            if (format > PlanJson.Format)
            {
                throw SavedPlanFaults.LaterFormat(path, format.Value, PlanJson.Format);
            }

            return Checked(JsonSerializer.Deserialize<PlanFile>(text, Json.Indented), path);
        }
        catch (JsonException cause)
        {
            throw SavedPlanFaults.Damaged(path, cause);
        }
    }

    private static PlanFile Checked(PlanFile? plan, string path)
    {
        if (plan is null || HasNullRow(plan) || !HasUsableTimes(plan))
        {
            throw SavedPlanFaults.NoPlan(Place.StartOf(path));
        }

        var parts = ProfitParts.All.Select(plan.PartOfProfit).ToList();
        var totals = new[] { parts.Sum(), plan.Money?.Sum(row => row.Amount), plan.MoneyByPeriod?.Sum(row => row.Amount) };
        var largest = parts.Concat(plan.Money?.Select(row => row.Amount) ?? []).Append(1).Max(Math.Abs);
        if (totals.Any(total => total is { } sum && Math.Abs(sum - plan.Profit) > Rounding * largest))
        {
            throw SavedPlanFaults.PartsMissProfit(path);
        }

        return plan;
    }

    private static bool HasNullRow(PlanFile plan)
    {
        IEnumerable<object?>?[] stated = [plan.Seasons, plan.Money, plan.MoneyByPeriod];
        IEnumerable<object?>?[] required = [plan.Prices, plan.Rentals, plan.Repositioning, plan.Stock, .. plan.Decisions?.Values ?? []];
        return required.Contains(null) || required.Concat(stated).Any(rows => rows?.Contains(null) == true);
    }

    private static bool HasUsableTimes(PlanFile plan)
    {
        var (periods, start, days) = plan.Timeline;
        var daysLeft = DateOnly.MaxValue.DayNumber - start?.DayNumber;
        return periods > 0 && periods <= plan.Stock.Count && (start is null || (days > 0 && (double)periods * days < daysLeft));
    }

    private sealed record Heading(int? Format = null);
}

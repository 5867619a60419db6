using System.Globalization;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

/// <summary>A scratch folder and a small valid scenario, which each test of the reader changes in one way.</summary>
public abstract class ReaderTest : IDisposable
{
    // Tests count on these line numbers: periods is line 1 and demand is line 6.
    protected const string Valid = """
        periods: 2
        ports: { NB: { stock: 100 }, LA: { name: Los Angeles, stock: 50 }, SH: { stock: 10 } }
        groups: { asia: { ports: [NB, SH], penalty: 1 }, america: { ports: [LA], penalty: 2 } }
        cost: 2
        sailing_time: 1
        demand: { mean: { NB: { LA: 40 } } }

        """;

    protected Scratch Files { get; } = new();

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The valid scenario with each entry in place of the line with the same key, or else at its end.</summary>
    protected static string With(params string[] entries)
    {
        var lines = Valid.TrimEnd().Split('\n').ToList();
        foreach (var entry in entries)
        {
            var at = lines.FindIndex(line => line.Split(':')[0] == entry.Split(':')[0]);
            if (at < 0)
            {
                lines.Add(entry);
            }
            else
            {
                lines[at] = entry;
            }
        }

        return string.Join("\n", lines) + "\n";
    }

    /// <summary>The lanes that have a value, as in <c>NB>LA=40 LA>NB=1.5</c>.</summary>
    protected static string Lanes(Scenario scenario, Func<LaneData, IEnumerable<double>> numbers) =>
        string.Join(
            " ",
            scenario
                .Lanes.Where(lane => numbers(lane)?.Any(number => number != 0) ?? false)
                .Select(lane => $"{lane.Origin}>{lane.Destination}={Joined(numbers(lane))}")
        );

    protected static string Joined(IEnumerable<double> numbers) =>
        string.Join("/", numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)));

    protected static string Means(Scenario scenario) => Lanes(scenario, lane => [lane.Mean]);

    protected static string Series(Scenario scenario) => Lanes(scenario, lane => lane.Series);

    /// <summary>Asserts a fault's id and position, given as in <c>OCRS0110 3:5</c>, and words of its message.</summary>
    protected static void Is(Fault fault, string idAndPosition, params string[] words)
    {
        Assert.True(
            idAndPosition == FormattableString.Invariant($"{fault.Id} {fault.Line}:{fault.Column}"),
            $"Expected {idAndPosition}, but got {fault}"
        );
        Assert.All(words, word => Assert.True(fault.Message.Contains(word, StringComparison.Ordinal), $"Expected \"{word}\" in {fault}"));
    }

    protected string Save(string yaml) => Files.Write("test.scenario.yaml", yaml);

    /// <summary>Saves a table, and gives a scenario that takes one key of its demand from it.</summary>
    protected string Table(string key, string text, string options = "") =>
        Table(key, "t.csv", System.Text.Encoding.UTF8.GetBytes(text), options);

    protected string Table(string key, string name, byte[] bytes, string options = "")
    {
        Files.Write(name, bytes);
        return With($"demand: {{ {key}: {(options == "" ? name : $"{{ file: {name}, {options} }}")} }}");
    }

    /// <summary>A scenario that must read with no error and no warning.</summary>
    protected Scenario Clean(string yaml)
    {
        var file = Read(yaml);
        Assert.True(file.Faults.Count == 0, string.Join("\n", file.Faults));
        return file.Scenario;
    }

    /// <summary>A scenario that must read with exactly this warning.</summary>
    protected Scenario Warned(string yaml, string idAndPosition, params string[] words)
    {
        var file = Read(yaml);
        Is(Only(file.Faults), idAndPosition, words);
        return file.Require();
    }

    /// <summary>Asserts that a scenario is refused with exactly this error.</summary>
    protected Fault Refused(string yaml, string idAndPosition, params string[] words)
    {
        var file = Read(yaml);
        Is(Only(file.Faults), idAndPosition, words);
        Assert.Null(file.Scenario);
        return file.Faults[0];
    }

    protected static Fault Only(IReadOnlyList<Fault> faults)
    {
        Assert.True(faults.Count == 1, $"Expected one fault, but got:\n{string.Join("\n", faults)}");
        return faults[0];
    }

    // Few of the histories here have prices. The warning about that has tests of its own.
    private protected virtual ScenarioFile Read(string yaml)
    {
        var file = ReadFile(Save(yaml));
        return file with { Faults = [.. file.Faults.Where(fault => fault.Id != FaultKind.NoGoingPrice.Id)] };
    }

    private protected static ScenarioFile ReadFile(string path) => ScenarioFile.Read(path, Catalogue.Shipped.Schemas);
}

namespace OcrsDsl.Pins;

/// <summary>A line of store.txt or run.txt: <c>NAME: ARGUMENTS [> FILE] [| TEXT]</c>.</summary>
/// <param name="Name">What its facts are listed under.</param>
/// <param name="Arguments">For ocrs.</param>
/// <param name="OutputFile">Where to keep what it prints, or null.</param>
/// <param name="Says">A text that it must print, or null.</param>
internal sealed record Step(string Name, string[] Arguments, string OutputFile, string Says)
{
    public static IEnumerable<Step> Read(string path) => File.ReadLines(path).Where(line => line is not ("" or ['#', ..])).Select(Parse);

    public void Store(Build release, string folder)
    {
        var printed = Run(release, folder);
        if (printed.Status != 0)
        {
            throw new InvalidOperationException($"{Name} exited with {printed.Status}: {printed.Errors}");
        }
    }

    public IEnumerable<Fact> Observe(Build build, string folder)
    {
        var printed = Run(build, folder);
        List<Fact> facts = [new($"exits with {printed.Status}")];
        if (Says is not null)
        {
            var doesSay = (printed.Output + printed.Errors).Contains(Says, StringComparison.Ordinal);
            facts.Add(new(doesSay ? $"says '{Says}'" : $"does not say '{Says}'"));
        }

        if (Arguments.Contains("--json") && printed.Status == 0)
        {
            facts.AddRange(Outputs.OfJson("prints", printed.Output));
        }

        var results = Arguments.SkipWhile(argument => argument != "--out").ElementAtOrDefault(1);
        if (results is not null && Directory.Exists(Path.Combine(folder, results)))
        {
            facts.AddRange(Outputs.OfFolder(Path.Combine(folder, results)));
        }

        return facts.Select(fact => fact with { Statement = $"{Name}: {fact.Statement}" });
    }

    private static Step Parse(string line)
    {
        var named = line.Split(": ", 2);
        var piped = named[1].Split(" | ");
        var redirected = piped[0].Split(" > ");
        return new(named[0], redirected[0].Split(' '), redirected.ElementAtOrDefault(1), piped.ElementAtOrDefault(1));
    }

    private Printed Run(Build build, string folder)
    {
        var printed = build.Ocrs(folder, Arguments);
        if (OutputFile is not null)
        {
            var path = Path.Combine(folder, OutputFile);
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllText(path, printed.Output);
        }

        return printed;
    }
}

using System.Security.Cryptography;

namespace OcrsDsl.Pins;

/// <summary>A release's folder under tests/pins. Its README says what each file is.</summary>
internal sealed class Pin(string folder)
{
    private const string PromisesFile = "promises.txt";
    private const string SumsFile = "sums.txt";

    public string Name => Path.GetFileName(folder);

    /// <summary>Has a release write its files and state its promises, from the inputs that are in the folder.</summary>
    public void Record(Build release)
    {
        if (File.Exists(PathOf(PromisesFile)))
        {
            throw new InvalidOperationException($"{Name} is pinned already, and a pin is never written again.");
        }

        using (var copy = new WorkingCopy(folder))
        {
            foreach (var step in Step.Read(PathOf("inputs/store.txt")))
            {
                step.Store(release, copy.Folder);
            }

            PackageProgram.StoreGeneratedCode(release, copy.Folder);
            WorkingCopy.Copy(Path.Combine(copy.Folder, "stored"), PathOf("stored"));
        }

        File.WriteAllLines(PathOf(PromisesFile), Observe(release).Select(fact => fact.ToString()));
        File.WriteAllLines(PathOf(SumsFile), Sums());
    }

    public List<Fact> Promises() => [.. File.ReadLines(PathOf(PromisesFile)).Select(Fact.Parse)];

    /// <summary>What a build no longer does that the release did.</summary>
    public List<string> Check(Build build)
    {
        var pinnedSums = File.ReadAllLines(PathOf(SumsFile));
        var edited = pinnedSums.Except(Sums()).Concat(Sums().Except(pinnedSums)).Select(line => line.Split("  ")[1]).Distinct();

        var observed = Observe(build).ToLookup(fact => fact.Statement);
        var broken = Promises().Where(promise => !observed[promise.Statement].Any(promise.IsKeptBy));
        return [.. edited.Select(file => $"{file} is not as it was pinned"), .. broken.Select(promise => $"no longer holds: {promise}")];
    }

    private List<Fact> Observe(Build build)
    {
        using var copy = new WorkingCopy(folder);
        List<Fact> facts = [.. Surface.OfLibraries(build), .. Surface.OfCommands(build)];
        foreach (var step in Step.Read(PathOf("inputs/run.txt")))
        {
            facts.AddRange(step.Observe(build, copy.Folder));
        }

        facts.AddRange(PackageProgram.Observe(build, copy.Folder));
        return [.. facts.Distinct()];
    }

    private List<string> Sums()
    {
        var files = WorkingCopy.FilesIn(folder).Where(file => file != SumsFile);
        return [.. files.Select(file => $"{Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(PathOf(file))))}  {file}")];
    }

    private string PathOf(string file) => Path.Combine(folder, file);
}

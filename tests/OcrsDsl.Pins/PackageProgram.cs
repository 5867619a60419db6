namespace OcrsDsl.Pins;

/// <summary>A user's program against the package, with a library of rules whose generated code is the release's own.</summary>
internal static class PackageProgram
{
    private const string Folder = "inputs/program";

    public static void StoreGeneratedCode(Build release, string copy)
    {
        var printed = release.RunProject(Path.Combine(copy, Folder), "-p:StoreGeneratedCode=true");
        if (printed.Status != 0)
        {
            throw new InvalidOperationException($"The program exited with {printed.Status}: {printed.Output}{printed.Errors}");
        }

        var stored = Directory.CreateDirectory(Path.Combine(copy, "stored/generated"));
        var written = new DirectoryInfo(Path.Combine(copy, "inputs/library/obj/generated"));
        foreach (var file in written.EnumerateFiles("*.cs", SearchOption.AllDirectories))
        {
            file.CopyTo(Path.Combine(stored.FullName, file.Name));
        }
    }

    public static IEnumerable<Fact> Observe(Build build, string copy)
    {
        var printed = build.RunProject(Path.Combine(copy, Folder));
        if (printed.Status != 0)
        {
            Console.Error.WriteLine(printed.Output + printed.Errors);
        }

        var lines = printed.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return lines.Select(line => new Fact($"program: prints {line}")).Prepend(new($"program: exits with {printed.Status}"));
    }
}

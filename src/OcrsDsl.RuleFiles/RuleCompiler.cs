using System.Globalization;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using OcrsDsl.Generated;
using OcrsDsl.Generators;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.RuleFiles;

/// <summary>Compiles rule files in this process, with the same generator as a project uses. Only the command line can ask for it.</summary>
internal static class RuleCompiler
{
    /// <summary>The shipped rules together with those in the files.</summary>
    /// <exception cref="ScenarioException">A file cannot be read or does not compile.</exception>
    public static Catalogue Load(IReadOnlyList<string> paths)
    {
        var sources = Read(paths);
        using var image = Compile(sources, paths);
        var project = new AssemblyLoadContext("rules").LoadFromStream(image).GetType("ThisProject")!;
        var rules = (IReadOnlyList<PartType>)project.GetProperty("Rules")!.GetValue(null)!;
        if (rules.Count == Catalogue.Shipped.Rules.Count)
        {
            throw new UsageException($"There is no rule in {Wording.List(paths)}. Mark a partial class with [Rule].");
        }

        return new(rules, RuleSources: string.Join("\n", sources.Select(source => source.Text)));
    }

    private static List<RuleSource> Read(IReadOnlyList<string> paths)
    {
        var faults = new FaultList();
        var sources = new List<RuleSource>();
        foreach (var path in paths.DistinctBy(Path.GetFullPath))
        {
            var bytes = new DiskFiles().Open(path, Place.StartOf(path), Limits.YamlBytes, faults);
            var text = bytes is null ? null : TextDecoding.Decode(bytes, path, faults);
            sources.Add(new(path, text ?? ""));
        }

        faults.ThrowOnError();
        return sources;
    }

    private static MemoryStream Compile(List<RuleSource> sources, IReadOnlyList<string> paths)
    {
        // A slip of syntax is reported alone, without all that follows from it.
        var input = RuleCompilation.Of(sources);
        ThrowOnError(input.GetParseDiagnostics(), paths);

        // Emit succeeds in spite of a generator's errors, so both lists are checked.
        CSharpGeneratorDriver.Create(new OcrsGenerator()).RunGeneratorsAndUpdateCompilation(input, out var compilation, out var generated);
        var image = new MemoryStream();
        var emitted = compilation.Emit(image);
        ThrowOnError(generated.Concat(emitted.Diagnostics), paths);

        image.Position = 0;
        return image;
    }

    private static void ThrowOnError(IEnumerable<Diagnostic> diagnostics, IReadOnlyList<string> paths)
    {
        var errors = diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(FaultOf).ToList();
        if (errors.Count == 0)
        {
            return;
        }

        // Errors in generated code only follow from those in the user's own.
        var own = errors.FindAll(error => paths.Contains(error.Path));
        throw new ScenarioException(own.Count > 0 ? own : errors);
    }

    private static Fault FaultOf(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.GetLineSpan();
        var place = new Place(span.Path ?? "rules", span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);
        return new(diagnostic.Id, isError: true, place, diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }
}

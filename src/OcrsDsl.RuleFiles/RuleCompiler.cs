using System.Globalization;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using OcrsDsl.Generated;
using OcrsDsl.Generators;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.RuleFiles;

/// <summary>The shipped rules and formulations together with those of some files, and the warnings about those files.</summary>
internal sealed record CompiledRules(Catalogue Catalogue, IReadOnlyList<Fault> Warnings);

/// <summary>Compiles rule files in this process, with the same generator as a project uses. Only the command line can ask for it.</summary>
internal static class RuleCompiler
{
    /// <exception cref="ScenarioException">A file cannot be read or does not compile.</exception>
    public static CompiledRules Load(IReadOnlyList<string> paths)
    {
        var sources = Read(paths);
        var compiled = RuleCache.OfUser()?.GetOrCompile(sources, () => Compile(sources, paths)) ?? Compile(sources, paths);
        using var image = new MemoryStream(compiled.Assembly);
        using var symbols = new MemoryStream(compiled.Symbols);
        var project = new AssemblyLoadContext("rules").LoadFromStream(image, symbols).GetType("ThisProject")!;
        var rules = (IReadOnlyList<PartType>)project.GetProperty("Rules")!.GetValue(null)!;
        var formulations = (IReadOnlyList<Formulation>)project.GetProperty("Formulations")!.GetValue(null)!;
        var catalogue = new Catalogue(rules, formulations, RuleSources: string.Join("\n", sources.Select(source => source.Text)));
        if (!catalogue.OwnRules.Any() && formulations.Count == Catalogue.Shipped.Formulations.Count)
        {
            throw new UsageException($"There is no rule in {Wording.List(paths)}. Mark a partial class with [Rule] or [Formulation].");
        }

        return new(catalogue, compiled.Warnings);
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

    private static RuleImage Compile(List<RuleSource> sources, IReadOnlyList<string> paths)
    {
        // A slip of syntax is reported alone, without all that follows from it.
        var input = RuleCompilation.Of(sources);
        ThrowOnError([.. input.GetParseDiagnostics()], paths);

        // With symbols, an exception in a rule names its line.
        var withSymbols = new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb);
        using var image = new MemoryStream();
        using var symbols = new MemoryStream();

        CSharpGeneratorDriver.Create(new OcrsGenerator()).RunGeneratorsAndUpdateCompilation(input, out var compilation, out var generated);

        // A name that is declared twice is reported alone too, since the compiler would object to each thing that comes with it.
        ThrowOnError([.. generated.Where(diagnostic => diagnostic.Id == Mistake.DuplicateName.Id)], paths);

        // Emit succeeds in spite of a generator's errors, so both lists are checked.
        var emitted = compilation.Emit(image, symbols, options: withSymbols);
        var unexplained = emitted.Diagnostics.Where(diagnostic => !generated.Any(own => Explains(own, diagnostic)));
        ThrowOnError([.. generated, .. unexplained], paths);
        return new(image.ToArray(), symbols.ToArray(), [.. generated.Select(FaultOf)]);
    }

    // The compiler words the same mistake as one of overloads and conversions, which helps nobody.
    private static bool Explains(Diagnostic own, Diagnostic compilers) =>
        own.Severity == DiagnosticSeverity.Error
        && own.Location.GetLineSpan().Path == compilers.Location.GetLineSpan().Path
        && own.Location.SourceSpan.IntersectsWith(compilers.Location.SourceSpan);

    private static void ThrowOnError(List<Diagnostic> diagnostics, IReadOnlyList<string> paths)
    {
        // The generator reads a class once for each attribute, so one that is declared twice says everything twice.
        var faults = diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(FaultOf);
        var errors = faults.DistinctBy(error => error.ToString()).ToList();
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
        var isError = diagnostic.Severity == DiagnosticSeverity.Error;
        return new(diagnostic.Id, isError, place, diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }
}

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
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.Linq; global using OcrsDsl; global using OcrsDsl.Models;";

    private static readonly Lazy<MetadataReference[]> References = new(() =>
        [
            .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
                .Split(Path.PathSeparator)
                .Where(path =>
                    Path.GetFileNameWithoutExtension(path)
                        is "netstandard"
                            or "OcrsDsl"
                            or "OcrsDsl.Scenarios"
                            or "OcrsDsl.Models"
                            or ['S', 'y', 's', 't', 'e', 'm', '.', ..]
                )
                .Select(path => MetadataReference.CreateFromFile(path)),
        ]
    );

    public static CSharpCompilation CompilationOf(IEnumerable<(string Path, string Text)> sources) =>
        CSharpCompilation.Create(
            "OcrsRules",
            sources.Append(("Usings.cs", Usings)).Select(source => CSharpSyntaxTree.ParseText(source.Item2, path: source.Item1)),
            References.Value,
            new(
                OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable,
                optimizationLevel: OptimizationLevel.Release
            )
        );

    /// <summary>The shipped rules together with those in the files.</summary>
    /// <exception cref="ScenarioException">A file cannot be read or does not compile.</exception>
    public static Catalogue Load(IReadOnlyList<string> paths)
    {
        var faults = new FaultList();
        var sources = paths
            .DistinctBy(Path.GetFullPath)
            .Select(path =>
                (
                    Path: path,
                    Text: new DiskFiles().Open(path, Place.StartOf(path), Limits.YamlBytes, faults) is { } bytes
                        ? TextDecoding.Decode(bytes, path, faults) ?? ""
                        : ""
                )
            )
            .ToList();
        faults.ThrowOnError();

        // A slip of syntax is reported alone, without all that follows from it.
        var input = CompilationOf(sources);
        ThrowOnError(input.GetParseDiagnostics(), paths);

        // Emit succeeds in spite of a generator's errors, so both lists are checked.
        CSharpGeneratorDriver.Create(new OcrsGenerator()).RunGeneratorsAndUpdateCompilation(input, out var compilation, out var generated);
        using var image = new MemoryStream();
        ThrowOnError(generated.Concat(compilation.Emit(image).Diagnostics), paths);

        image.Position = 0;
        var rules =
            (IReadOnlyList<PartType>)
                new AssemblyLoadContext("rules").LoadFromStream(image).GetType("ThisProject")!.GetProperty("Rules")!.GetValue(null)!;
        return rules.Count > Catalogue.Shipped.Rules.Count
            ? new(rules, string.Join("\n", sources.Select(source => source.Text)))
            : throw new UsageException($"There is no rule in {Wording.List(paths)}. Mark a partial class with [Rule].");
    }

    private static void ThrowOnError(IEnumerable<Diagnostic> diagnostics, IReadOnlyList<string> paths)
    {
        var errors = diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(FaultOf).ToList();
        if (errors.Count > 0)
        {
            throw new ScenarioException(errors.FindAll(error => paths.Contains(error.Path)) is { Count: > 0 } own ? own : errors);
        }
    }

    private static Fault FaultOf(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.GetLineSpan();
        return new(
            diagnostic.Id,
            isError: true,
            new(span.Path ?? "rules", span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1),
            diagnostic.GetMessage(CultureInfo.InvariantCulture)
        );
    }
}

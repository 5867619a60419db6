using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace OcrsDsl.RuleFiles;

/// <summary>What a rule file is compiled with: the framework, the language and the shipped models, but no solver.</summary>
internal static class RuleCompilation
{
    private static readonly RuleSource Usings = new(
        "Usings.cs",
        """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using OcrsDsl;
        global using OcrsDsl.Models;
        """
    );

    private static readonly Lazy<MetadataReference[]> References = new(FindReferences);

    public static CSharpCompilation Of(IEnumerable<RuleSource> sources)
    {
        var trees = sources
            .Append(Usings)
            .Select(source => CSharpSyntaxTree.ParseText(source.Text, path: source.Path, encoding: Encoding.UTF8));
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: NullableContextOptions.Enable,
            optimizationLevel: OptimizationLevel.Release
        );
        return CSharpCompilation.Create("OcrsRules", trees, References.Value, options);
    }

    private static MetadataReference[] FindReferences()
    {
        var loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        return [.. loadable.Where(IsOffered).Select(path => MetadataReference.CreateFromFile(path))];
    }

    private static bool IsOffered(string path)
    {
        var name = Path.GetFileNameWithoutExtension(path);
        return name == "netstandard" || name.StartsWith("System.", StringComparison.Ordinal) || RuleSource.OfferedAssemblies.Contains(name);
    }
}

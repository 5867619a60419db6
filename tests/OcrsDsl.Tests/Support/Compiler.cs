using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using OcrsDsl.Generators;
using OcrsDsl.RuleFiles;

namespace OcrsDsl.Tests;

/// <summary>Runs the generator on files held in memory, and compiles what it writes.</summary>
public sealed class Compiler
{
    public Compiler(params (string Name, string Text)[] files)
        : this(files, withShippedModels: true) { }

    public Compiler((string Name, string Text)[] files, bool withShippedModels)
    {
        var isCode = files.ToLookup(file => file.Name.EndsWith(".cs", StringComparison.Ordinal));

        // A user's project can solve too, which a rule file cannot.
        Input = RuleCompilation
            .Of(isCode[true].Select(file => new RuleSource(file.Name, file.Text)))
            .AddReferences(
                new[] { typeof(Plan), typeof(SolveOptions) }.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location))
            );
        Input = withShippedModels
            ? Input
            : Input.RemoveReferences(
                Input.References.Where(reference => reference.Display.EndsWith("OcrsDsl.Models.dll", StringComparison.Ordinal))
            );
        Texts = [.. isCode[false].Select(file => new MemoryText(Path.GetFullPath(file.Name), file.Text))];
        Driver = CSharpGeneratorDriver
            .Create([new OcrsGenerator().AsSourceGenerator()], Texts, driverOptions: new(default, trackIncrementalGeneratorSteps: true))
            .RunGeneratorsAndUpdateCompilation(Input, out var output, out var diagnostics);
        Output = output;
        Diagnostics =
        [
            .. diagnostics
                .Concat(output.GetDiagnostics())
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .Select(Describe),
        ];
    }

    public Compilation Input { get; }

    public Compilation Output { get; }

    public IReadOnlyList<AdditionalText> Texts { get; }

    public GeneratorDriver Driver { get; }

    /// <summary>Each as "name(line,column) id: message".</summary>
    public IReadOnlyList<string> Diagnostics { get; }

    public IReadOnlyDictionary<string, string> Generated =>
        Driver.GetRunResult().Results[0].GeneratedSources.ToDictionary(source => source.HintName, source => source.SourceText.ToString());

    public static AdditionalText Text(string path, string text) => new MemoryText(path, text);

    public Assembly Load()
    {
        Assert.Empty(Diagnostics);
        using var image = new MemoryStream();
        Assert.True(Output.Emit(image).Success);
        image.Position = 0;
        return new AssemblyLoadContext("test").LoadFromStream(image);
    }

    private static string Describe(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.GetLineSpan();
        return FormattableString.Invariant(
            $"{Path.GetFileName(span.Path)}({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1}) {diagnostic.Id}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}"
        );
    }

    private sealed class MemoryText(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}

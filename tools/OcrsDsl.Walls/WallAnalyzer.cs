using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace OcrsDsl.Walls;

/// <summary>Fails the build where one project uses more of another than that one's Doors.txt allows.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class WallAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor NoDoor = Rule(
        "WALL001",
        "'{0}' belongs to {1}, whose Doors.txt has no door to {2}. Dependencies run one way: see docs/architecture.md."
    );

    private static readonly DiagnosticDescriptor PastDoor = Rule(
        "WALL002",
        "'{0}' is internal to {1}, whose Doors.txt does not name it under [{2}]. Use what the door offers, or widen it on purpose."
    );

    private static readonly DiagnosticDescriptor DoorTooWide = Rule(
        "WALL003",
        "'{0}' is named under [{2}] in the Doors.txt of {1}, but is not used. Take it out.",
        WellKnownDiagnosticTags.CompilationEnd
    );

    // Every way in which source names a type or a member.
    private static readonly SyntaxKind[] Uses =
    [
        SyntaxKind.IdentifierName,
        SyntaxKind.GenericName,
        SyntaxKind.ObjectCreationExpression,
        SyntaxKind.ImplicitObjectCreationExpression,
        SyntaxKind.BaseConstructorInitializer,
        SyntaxKind.PrimaryConstructorBaseType,
    ];

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [NoDoor, PastDoor, DoorTooWide];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            var visitor = start.Compilation.Assembly.Name;
            var files = start.Options.AdditionalFiles.Where(file => Path.GetFileName(file.Path) == "Doors.txt");
            var doors = files
                .Where(file => OwnerOf(file) != visitor)
                .ToDictionary(OwnerOf, file => Door.Find(file.GetText(start.CancellationToken)?.ToString() ?? "", visitor));
            start.RegisterSyntaxNodeAction(use => CheckUse(use, doors), Uses);
            start.RegisterCompilationEndAction(end => CheckWidth(end, doors));
        });
    }

    // A project's folder has the name of its assembly.
    private static string OwnerOf(AdditionalText doors) => Path.GetFileName(Path.GetDirectoryName(doors.Path));

    private static DiagnosticDescriptor Rule(string id, string message, params string[] tags) =>
        new(id, "A wall between projects", message, "Design", DiagnosticSeverity.Warning, isEnabledByDefault: true, customTags: tags);

    private static void CheckUse(SyntaxNodeAnalysisContext use, Dictionary<string, Door?> doors)
    {
        var symbol = use.SemanticModel.GetSymbolInfo(use.Node, use.CancellationToken).Symbol;
        if (
            symbol is null or INamespaceSymbol
            || symbol.ContainingAssembly?.Name is not { } owner
            || !doors.TryGetValue(owner, out var door)
        )
        {
            return;
        }

        var visitor = use.Compilation.Assembly.Name;
        if (door is null)
        {
            use.ReportDiagnostic(Diagnostic.Create(NoDoor, use.Node.GetLocation(), symbol.Name, owner, visitor));
        }
        else if (Door.NameNeededFor(symbol) is { } name && !door.Admits(name))
        {
            use.ReportDiagnostic(Diagnostic.Create(PastDoor, use.Node.GetLocation(), name, owner, visitor));
        }
    }

    private static void CheckWidth(CompilationAnalysisContext end, Dictionary<string, Door?> doors)
    {
        foreach (var door in doors)
        {
            foreach (var name in door.Value?.Unused ?? [])
            {
                end.ReportDiagnostic(Diagnostic.Create(DoorTooWide, Location.None, name, door.Key, end.Compilation.Assembly.Name));
            }
        }
    }
}

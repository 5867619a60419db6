using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace OcrsDsl.Generators;

/// <summary>Reads a class that has declarations for the generator to complete, but lacks the attribute that makes it a rule or part.</summary>
internal static class UnmarkedClassReader
{
    /// <summary>A quick test by syntax alone, since every node of a project passes through it.</summary>
    public static bool MayBeOne(SyntaxNode node) =>
        node is ClassDeclarationSyntax type && type.Members.Any(member => member.AttributeLists.Count > 0 && IsPartialMethod(member));

    /// <summary>A part with nothing but the mistake and bodies that quiet the compiler, or null if the class is not such a one.</summary>
    public static Part? Read(SyntaxNode declaration, SemanticModel model)
    {
        if (model.GetDeclaredSymbol(declaration) is not INamedTypeSymbol type || type.IsPart())
        {
            return null;
        }

        // A class in several files is read once, with the first of these methods.
        var waiting = type.Methods().Where(method => MemberReader.IsMarked(method) && MemberReader.AwaitsBody(method)).ToList();
        if (waiting.Count == 0 || waiting[0].DeclaringSyntaxReferences[0].GetSyntax().Parent != declaration)
        {
            return null;
        }

        var signatures = ClassForm.IsPlainPartial(type) ? waiting.Select(MemberReader.SignatureOf) : [];
        return new(type.Describe(), IsRule: true, [FormMistakes.ClassIsNotMarked(type)]) { Unsound = [.. signatures] };
    }

    private static bool IsPartialMethod(MemberDeclarationSyntax member) =>
        member is MethodDeclarationSyntax && member.Modifiers.Any(SyntaxKind.PartialKeyword);
}

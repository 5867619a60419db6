namespace OcrsDsl.Generators;

/// <summary>Writes the lists of a project's rules and formulations, so that nobody registers one by hand.</summary>
internal static class ProjectEmitter
{
    private const string List = "global::System.Collections.Generic.IReadOnlyList";

    public static Output Emit(Project project)
    {
        var code = new Code("");
        code.Gap();
        foreach (var own in project.Own.Where(own => own.Class.IsPublic))
        {
            var arguments = Code.Joined([$"typeof(global::{own.Offer.FullName})", .. own.Offer.Declarations.Select(Code.Text)]);
            code.Line($"[assembly: Generated::Offers({arguments})]");
        }

        code.Summary("What this project declares or references.");
        code.Line("[global::Microsoft.CodeAnalysis.Embedded]");
        code.Block("internal static class ThisProject", () => WriteMembers(project.Catalogue, code));
        return new("ThisProject.g.cs", code.ToString(), [.. Clashes.In(project)]);
    }

    private static void WriteMembers(EquatableList<Offer> catalogue, Code code)
    {
        var rules = catalogue.Where(offer => offer.Kind == OfferKind.Rule).Select(rule => $"global::{rule.FullName}.Declared.AsPart");
        code.Summary("Every rule that a scenario may switch on.");
        code.Items($"public static {List}<Generated::PartType> Rules {{ get; }} =", rules, "[", "];");

        var formulations = catalogue
            .Where(offer => offer.Kind == OfferKind.Formulation)
            .Select(each => $"global::{each.FullName}.Formulation");
        code.Summary("Every formulation.");
        code.Items($"public static {List}<Ocrs::Formulation> Formulations {{ get; }} =", formulations, "[", "];");

        code.Summary("Reads a scenario file at run time.");
        code.Line("public static Ocrs::Network Load(string path) => Ocrs::Network.Load(path, Rules);");
    }
}

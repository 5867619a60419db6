namespace OcrsDsl.Generators;

/// <summary>Writes the list of a project's rules, so that nobody registers one by hand.</summary>
internal static class ProjectEmitter
{
    public static Output Emit(Project project)
    {
        var code = new Code("");
        code.Gap();
        foreach (var (_, offer) in project.Own.Where(own => own.Class.IsPublic))
        {
            code.Line(
                $"[assembly: Generated::Offers({string.Join(", ", offer.Declarations.Select(Code.Text).Prepend($"typeof(global::{offer.FullName})"))})]"
            );
        }

        code.Summary("What this project declares or references.")
            .Line("[global::Microsoft.CodeAnalysis.Embedded]")
            .Block("internal static class ThisProject", () =>
                code.Summary("Every rule that a scenario may switch on.")
                    .Items(
                        "public static global::System.Collections.Generic.IReadOnlyList<Generated::PartType> Rules { get; } =",
                        project.Catalogue.Where(offer => offer.Kind == "Rule").Select(rule => $"global::{rule.FullName}.Declared.AsPart"),
                        "[",
                        "];"
                    )
                    .Summary("Reads a scenario file at run time.")
                    .Line("public static Ocrs::Network Load(string path) => Ocrs::Network.Load(path, Rules);")
            );
        return new("ThisProject.g.cs", code.ToString(), new([.. project.Clashes()]));
    }
}

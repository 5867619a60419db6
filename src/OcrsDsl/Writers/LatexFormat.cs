using System.Reflection;
using OcrsDsl.Generated;
using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Writes a model's declarations as indexed formulas, each with its summary.</summary>
internal static class LatexFormat
{
    /// <summary>The symbols of the scenario's data, each with the member that holds it.</summary>
    public static IEnumerable<(string Symbol, string Member, string? Unit)> Data =>
        from type in new[] { typeof(Network), typeof(Port), typeof(Lane), typeof(Group), typeof(Season) }
        from member in type.GetMembers().OrderBy(member => member.Name, StringComparer.Ordinal)
        let quantity = member.GetCustomAttribute<QuantityAttribute>()
        where quantity is not null
        select (quantity.Symbol!, $"{type.Name}.{member.Name}", quantity.Unit);

    public static void Write(Model model, TextWriter output)
    {
        WritePreamble(output);
        WriteHeading(model, output);
        foreach (var part in model.Builder.PartTypes)
        {
            WritePart(part, output);
        }

        WriteData(output);
        output.Write("\\end{document}\n");
    }

    public static string Title(Declaration declaration, Func<string, string> name) => $"{declaration.Role} {name(declaration.Name)}";

    private static void WritePreamble(TextWriter output)
    {
        output.Write("\\documentclass{article}\n");
        output.Write("\\usepackage[T1]{fontenc}\n");
        output.Write("\\usepackage[margin=2cm,landscape]{geometry}\n");
        output.Write("\\usepackage{amsmath,amssymb}\n");
        output.Write("\\begin{document}\n");
    }

    private static void WriteHeading(Model model, TextWriter output)
    {
        var scenario = Latex.Text(model.Network.Scenario.Name);
        var formulation = Latex.Text(model.Name);
        output.Write($"\\section*{{{scenario}: {formulation}}}\n");
        output.Write($"{Latex.Text(model.Formulation.Summary)} Revenues less costs are maximised.\n");
    }

    private static void WritePart(PartType part, TextWriter output)
    {
        output.Write($"\n\\subsection*{{{Latex.Text(part.Name)}}}\n");
        output.Write($"{Latex.Text(part.Summary)}\n");
        foreach (var declaration in part.Declarations)
        {
            var title = Title(declaration, Latex.Text);
            output.Write($"\n\\paragraph{{{title}}} {Latex.Text(declaration.Summary)}\n");
            output.Write($"\\[ {declaration.Formula} \\]\n");
        }
    }

    private static void WriteData(TextWriter output)
    {
        output.Write("\n\\subsection*{data}\n");
        output.Write("\\begin{tabular}{lll}\n");
        foreach (var (symbol, member, unit) in Data)
        {
            output.Write($"${symbol}$ & {member} & {unit} \\\\\n");
        }

        output.Write("\\end{tabular}\n");
    }
}

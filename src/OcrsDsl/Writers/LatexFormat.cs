using System.Reflection;
using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>Writes a model's declarations as indexed formulas, each with its summary.</summary>
internal static class LatexFormat
{
    /// <summary>The symbols of the scenario's data, each with the member that holds it.</summary>
    public static IEnumerable<(string Symbol, string Member, string? Unit)> Data =>
        from type in new[] { typeof(Network), typeof(Port), typeof(Lane), typeof(Group) }
        from member in type.GetMembers().OrderBy(member => member.Name, StringComparer.Ordinal)
        let quantity = member.GetCustomAttribute<QuantityAttribute>()
        where quantity is not null
        select (quantity.Symbol!, $"{type.Name}.{member.Name}", quantity.Unit);

    public static void Write(Model model, TextWriter output)
    {
        output.Write(
            "\\documentclass{article}\n\\usepackage[T1]{fontenc}\n\\usepackage[margin=2cm,landscape]{geometry}\n\\usepackage{amsmath,amssymb}\n\\begin{document}\n"
        );
        output.Write(
            $"\\section*{{{Latex.Text(model.Network.Scenario.Name)}: {Latex.Text(model.Name)}}}\n{Latex.Text(model.Formulation.Summary)} Revenues less costs are maximised.\n"
        );
        foreach (var part in model.Builder.PartTypes)
        {
            output.Write($"\n\\subsection*{{{Latex.Text(part.Name)}}}\n{Latex.Text(part.Summary)}\n");
            foreach (var declaration in part.Declarations)
            {
                output.Write(
                    $"\n\\paragraph{{{Title(declaration, Latex.Text)}}} {Latex.Text(declaration.Summary)}\n\\[ {declaration.Formula} \\]\n"
                );
            }
        }

        output.Write("\n\\subsection*{data}\n\\begin{tabular}{lll}\n");
        foreach (var (symbol, member, unit) in Data)
        {
            output.Write($"${symbol}$ & {member} & {unit} \\\\\n");
        }

        output.Write("\\end{tabular}\n\\end{document}\n");
    }

    public static string Title(Declaration declaration, Func<string, string> name) => $"{declaration.Role} {name(declaration.Name)}";
}

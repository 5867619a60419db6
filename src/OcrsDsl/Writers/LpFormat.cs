namespace OcrsDsl;

/// <summary>Writes the CPLEX LP format. OR-Tools' own writer keeps six digits and drops products.</summary>
internal static class LpFormat
{
    public static void Write(Model model, TextWriter output)
    {
        var (columns, rows, objective) = (model.Columns, model.Rows, new Objective(model));
        var (names, rowNames) = (PortableNames.Of(columns.Labels), PortableNames.Of(rows.Labels));

        // Every variable stands in the objective, so that a reader knows even one that is in no row.
        output.Write($"\\ OcrsDsl model: {model.Name}\nMaximize\n profit:");
        Terms(
            output,
            objective.Linear.Select((coefficient, column) => (coefficient, names[column])).Append((objective.Constant, PortableNames.One))
        );
        if (objective.Products.Length > 0)
        {
            output.Write("\n   + [");
            Terms(
                output,
                objective.Products.Select(product =>
                    (
                        2 * product.Coefficient,
                        product.Left == product.Right ? names[product.Left] + " ^ 2" : $"{names[product.Left]} * {names[product.Right]}"
                    )
                )
            );
            output.Write(" ] / 2");
        }

        output.Write("\nSubject To\n");
        for (var row = 0; row < rows.Count; row++)
        {
            var terms = rows.TermsOf(row);
            output.Write($" {rowNames[row]}:");
            Terms(
                output,
                terms.Columns.Select((column, i) => (terms.Coefficients[i], names[column])).DefaultIfEmpty((0, PortableNames.One))
            );
            output.Write($" {TextFormat.Limit(rows, row)}\n");
        }

        output.Write($"Bounds\n {PortableNames.One} = 1\n");
        foreach (
            var column in Enumerable
                .Range(0, columns.Count)
                .Where(column => columns.Lower[column] != 0 || double.IsFinite(columns.Upper[column]))
        )
        {
            output.Write($" {Bound(columns.Lower[column])} <= {names[column]} <= {Bound(columns.Upper[column])}\n");
        }

        if (columns.IsWhole.Contains(true))
        {
            output.Write("Generals\n" + string.Concat(names.Where((_, column) => columns.IsWhole[column]).Select(name => $" {name}\n")));
        }

        output.Write("End\n");
    }

    private static string Bound(double bound) =>
        double.IsFinite(bound) ? Numbers.Exact(bound)
        : bound < 0 ? "-inf"
        : "+inf";

    // Readers limit the length of a line.
    private static void Terms(TextWriter output, IEnumerable<(double Coefficient, string Name)> terms)
    {
        var width = 100;
        foreach (var (coefficient, name) in terms)
        {
            var term = $" {(coefficient < 0 ? "-" : "+")} {Numbers.Exact(Math.Abs(coefficient))} {name}";
            var wraps = width + term.Length > 240;
            width = (wraps ? 0 : width) + term.Length;
            output.Write(wraps ? "\n  " + term : term);
        }
    }
}

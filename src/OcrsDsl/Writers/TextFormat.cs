using System.Text;

namespace OcrsDsl;

/// <summary>Writes a model as algebra, in a fixed order, so that a changed constraint is a few changed lines.</summary>
internal static class TextFormat
{
    public const string Heading = "# OcrsDsl model, format 1: ";
    public const string Variables = "variables";
    public const string Profit = "maximise";
    public const string Constraints = "subject to";

    public static void Write(Model model, TextWriter output)
    {
        var names = model.Columns.Labels.Select(label => label.ToString()).ToList();
        var products = model.Products.ToLookup(product => product.Row);
        output.Write($"{Heading}{model.Name}\n");
        Section(Variables, model.Columns.Labels, column => Range(model.Columns, column));
        Section(Profit, model.Money.Labels, row =>
            (model.SignOf(row) > 0 ? "earn " : "pay ")
            + Sum([
                .. products[row].Select(product => (product.Coefficient, $"{names[product.Left]}*{names[product.Right]}")),
                .. TermsOf(model.Money, row, names),
                (model.Money.Lower[row], ""),
            ])
        );
        Section(Constraints, model.Rows.Labels, row => Constraint(model.Rows, row, column => names[column]));

        void Section(string title, LabelList labels, Func<int, string> body)
        {
            output.Write($"\n{title}\n");
            foreach (var declared in Enumerable.Range(0, labels.Count).GroupBy(i => labels[i].Family.Declaration))
            {
                output.Write(declared.Key.Summary.Length > 0 ? $"\n# {declared.Key.Summary}\n" : "\n");
                foreach (var i in declared)
                {
                    output.Write($"{labels[i]}: {body(i)}\n");
                }
            }
        }
    }

    public static string Constraint(Rows rows, int row, Func<int, string> nameOf)
    {
        var terms = rows.TermsOf(row);
        return $"{Sum(terms.Columns.Select((column, i) => (terms.Coefficients[i], nameOf(column))))} {Limit(rows, row)}";
    }

    public static string Limit(Rows rows, int row) =>
        rows.Lower[row] == rows.Upper[row] ? "= " + Numbers.Exact(rows.Upper[row])
        : double.IsFinite(rows.Upper[row]) ? "<= " + Numbers.Exact(rows.Upper[row])
        : ">= " + Numbers.Exact(rows.Lower[row]);

    private static IEnumerable<(double, string)> TermsOf(Rows rows, int row, List<string> names) =>
        Enumerable
            .Range(rows.Start[row], rows.Start[row + 1] - rows.Start[row])
            .Select(at => (rows.Coefficient[at], names[rows.Column[at]]));

    private static string Range(Columns columns, int column)
    {
        var (lower, upper) = (columns.Lower[column], columns.Upper[column]);
        var range = (double.IsFinite(lower), double.IsFinite(upper)) switch
        {
            (true, true) => $"{Numbers.Exact(lower)} to {Numbers.Exact(upper)}",
            (true, false) => ">= " + Numbers.Exact(lower),
            (false, true) => "<= " + Numbers.Exact(upper),
            _ => "free",
        };
        return columns.IsWhole[column] ? range + ", whole" : range;
    }

    private static string Sum(IEnumerable<(double Coefficient, string Name)> terms)
    {
        var text = new StringBuilder();
        foreach (var (coefficient, name) in terms.Where(term => term.Coefficient != 0))
        {
            text.Append(
                text.Length > 0 ? (coefficient < 0 ? " - " : " + ")
                : coefficient < 0 ? "- "
                : ""
            );
            var size = Math.Abs(coefficient);
            text.Append(
                name.Length == 0 ? Numbers.Exact(size)
                : size == 1 ? name
                : $"{Numbers.Exact(size)} {name}"
            );
        }

        return text.Length > 0 ? text.ToString() : "0";
    }
}

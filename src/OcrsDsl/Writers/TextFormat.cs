using System.Text;
using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Writes a model as algebra, in a fixed order, so that a changed constraint is a few changed lines.</summary>
internal static class TextFormat
{
    /// <summary>How a saved model starts, whatever the number of its format.</summary>
    public const string Signature = "# OcrsDsl model";
    public const string Heading = Signature + ", format 1: ";

    /// <summary>How a line starts that says what a rule adds to or replaces. To release 1 it is a comment.</summary>
    public const string Change = "# change: ";
    public const string Variables = "variables";
    public const string Profit = "maximise";
    public const string Constraints = "subject to";

    public static void Write(Model model, TextWriter output)
    {
        var names = model.Columns.Labels.Select(label => label.ToString()).ToList();
        var products = model.Products.ToLookup(product => product.Row);
        Func<int, string> nameOf = column => names[column];

        output.Write($"{Heading}{model.Name}\n");
        foreach (var change in model.Builder.Changes)
        {
            output.Write($"{Change}{change}\n");
        }

        WriteSection(output, Variables, model.Columns.Labels, column => Domain(model.Columns, column));
        WriteSection(output, Profit, model.Money.Labels, row => Money(model, row, products[row], nameOf));
        WriteSection(output, Constraints, model.Rows.Labels, row => Constraint(model.Rows, row, nameOf));
    }

    public static string Constraint(Rows rows, int row, Func<int, string> nameOf)
    {
        var terms = NamedTerm.AllOf(rows, row, nameOf);
        return $"{Sum(terms)} {Limit(rows, row)}";
    }

    public static string Limit(Rows rows, int row) => $"{SignOf(rows.SenseOf(row))} {Numbers.Exact(rows.LimitOf(row))}";

    public static string SignOf(Sense sense) =>
        sense switch
        {
            Sense.Equal => "=",
            Sense.AtMost => "<=",
            _ => ">=",
        };

    public static string Sum(List<NamedTerm> terms)
    {
        var text = new StringBuilder();
        foreach (var term in terms.Where(term => term.Coefficient != 0))
        {
            text.Append(Sign(term, isFirst: text.Length == 0));
            text.Append(Unsigned(term));
        }

        return text.Length > 0 ? text.ToString() : "0";
    }

    private static void WriteSection(TextWriter output, string title, LabelList labels, Func<int, string> bodyOf)
    {
        output.Write($"\n{title}\n");
        var byDeclaration = Enumerable.Range(0, labels.Count).GroupBy(i => labels[i].Family.Declaration);
        foreach (var members in byDeclaration)
        {
            output.Write("\n");
            var summary = members.Key.Summary;
            if (summary.Length > 0)
            {
                output.Write($"# {summary}\n");
            }

            foreach (var i in members)
            {
                output.Write($"{labels[i]}: {bodyOf(i)}\n");
            }
        }
    }

    private static string Domain(Columns columns, int column)
    {
        var lower = columns.Lower[column];
        var upper = columns.Upper[column];
        var range = (double.IsFinite(lower), double.IsFinite(upper)) switch
        {
            (true, true) => $"{Numbers.Exact(lower)} to {Numbers.Exact(upper)}",
            (true, false) => ">= " + Numbers.Exact(lower),
            (false, true) => "<= " + Numbers.Exact(upper),
            _ => "free",
        };
        return columns.IsWhole[column] ? range + ", whole" : range;
    }

    private static string Money(Model model, int row, IEnumerable<Product> products, Func<int, string> nameOf)
    {
        var effect = model.SignOf(row) > 0 ? "earn" : "pay";
        var quadratic = products.Select(product => new NamedTerm(product.Coefficient, $"{nameOf(product.Left)}*{nameOf(product.Right)}"));
        var linear = NamedTerm.AllOf(model.Money, row, nameOf);
        var constant = new NamedTerm(model.Money.Lower[row], "");
        var amount = Sum([.. quadratic, .. linear, constant]);
        return $"{effect} {amount}";
    }

    private static string Sign(NamedTerm term, bool isFirst)
    {
        var isNegative = term.Coefficient < 0;
        if (isFirst)
        {
            return isNegative ? "- " : "";
        }

        return isNegative ? " - " : " + ";
    }

    private static string Unsigned(NamedTerm term)
    {
        var size = Math.Abs(term.Coefficient);
        if (term.Name.Length == 0)
        {
            return Numbers.Exact(size);
        }

        return size == 1 ? term.Name : $"{Numbers.Exact(size)} {term.Name}";
    }
}

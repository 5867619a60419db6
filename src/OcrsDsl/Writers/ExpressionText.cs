using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Spells an expression as the text format does, for someone who prints it or looks at it in a debugger.</summary>
internal static class ExpressionText
{
    // A variable is only a column's number, since a model makes millions. Its name comes from the model whose declarations are running.
    [ThreadStatic]
    private static Columns? running;

    /// <summary>Names variables after these columns on this thread, until the result is disposed.</summary>
    public static Naming NameAfter(Columns columns)
    {
        var naming = new Naming(running);
        running = columns;
        return naming;
    }

    public static string Of(Linear expression) => Of(expression, []);

    public static string Of(Linear rest, FactorPair[] products)
    {
        var terms = new Terms { Pooled = [] }.Set(rest);
        var byColumn = terms.Columns.Zip(terms.Coefficients).GroupBy(term => term.First, term => term.Second);
        return TextFormat.Sum([
            .. products.Select(product => new NamedTerm(1, $"({product.Left})*({product.Right})")),
            .. byColumn.Select(column => new NamedTerm(column.Sum(), NameOf(column.Key))),
            .. terms.Maxima.Select(maximum => new NamedTerm(maximum.Scale, $"Max({maximum.Node.First}, {maximum.Node.Second})")),
            .. terms.Pooled!.Select(total => new NamedTerm(total.Scale, $"{total.Node.Word}({total.Node.Value})")),
            new NamedTerm(terms.Constant, ""),
        ]);
    }

    public static string Of(Relation relation) =>
        relation switch
        {
            Relation.Comparison comparison => Compared(comparison.Difference, TextFormat.SignOf(comparison.Sense)),
            Relation.Both both => $"{both.First} & {both.Second}",
            Relation.WholeNumber whole => $"Whole({whole.Value})",
            Choice { Otherwise: null } choice => $"If({choice.Condition}).Then({choice.Then})",
            Choice choice => $"If({choice.Condition}).Then({choice.Then}).Else({choice.Otherwise})",
            _ => "",
        };

    /// <summary>A difference against zero, with the variables on the left and the constant on the right.</summary>
    public static string Compared(Linear difference, string sign)
    {
        var constant = new Terms { Pooled = [] }
            .Set(difference)
            .Constant;
        var variables = double.IsFinite(constant) ? difference - constant : difference;
        var limit = double.IsFinite(constant) ? 0 - constant : 0;
        return $"{variables} {sign} {Numbers.Exact(limit)}";
    }

    private static string NameOf(int column) =>
        running is { } columns && column < columns.Count ? columns.Labels[column].ToString() : $"column[{Numbers.Exact(column)}]";

    /// <summary>Gives the names back to the model that had them before.</summary>
    internal readonly struct Naming(Columns? before) : IDisposable
    {
        public void Dispose() => running = before;
    }
}

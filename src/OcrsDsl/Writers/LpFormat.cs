using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Writes the CPLEX LP format. OR-Tools' own writer keeps six digits and drops products.</summary>
internal sealed class LpFormat
{
    // Readers limit the length of a line.
    private const int LongestLine = 240;

    // A sum follows the name of its row, which is always shorter than this.
    private const int RoomForRowName = 100;

    private readonly TextWriter output;
    private readonly Columns columns;
    private readonly Rows rows;
    private readonly string[] columnNames;
    private readonly string[] rowNames;

    private LpFormat(Model model, TextWriter output)
    {
        this.output = output;
        columns = model.Columns;
        rows = model.Rows;
        columnNames = PortableNames.Of(columns.Labels);
        rowNames = PortableNames.Of(rows.Labels);
    }

    public static void Write(Model model, TextWriter output)
    {
        var file = new LpFormat(model, output);
        output.Write($"\\ OcrsDsl model: {model.Name}\n");
        file.WriteObjective(new Objective(model));
        file.WriteConstraints();
        file.WriteBounds();
        file.WriteWholeVariables();
        output.Write("End\n");
    }

    private static string Bound(double bound)
    {
        if (double.IsFinite(bound))
        {
            return Numbers.Exact(bound);
        }

        return bound < 0 ? "-inf" : "+inf";
    }

    private void WriteObjective(Objective objective)
    {
        // Every variable stands in the objective, so that a reader knows even one that is in no row.
        var linear = objective.Linear.Select((coefficient, column) => new NamedTerm(coefficient, columnNames[column]));
        var constant = new NamedTerm(objective.Constant, PortableNames.One);
        output.Write("Maximize\n profit:");
        WriteSum(linear.Append(constant));

        // The format halves what stands in the brackets.
        if (objective.Products.Length > 0)
        {
            output.Write("\n   + [");
            WriteSum(
                objective.Products.Select(product => new NamedTerm(2 * product.Coefficient, ProductName(product.Left, product.Right)))
            );
            output.Write(" ] / 2");
        }

        output.Write("\n");
    }

    private string ProductName(int left, int right) =>
        left == right ? $"{columnNames[left]} ^ 2" : $"{columnNames[left]} * {columnNames[right]}";

    private void WriteConstraints()
    {
        output.Write("Subject To\n");
        for (var row = 0; row < rows.Count; row++)
        {
            var terms = NamedTerm.AllOf(rows, row, column => columnNames[column]);
            if (terms.Count == 0)
            {
                terms.Add(new NamedTerm(0, PortableNames.One));
            }

            output.Write($" {rowNames[row]}:");
            WriteSum(terms);
            output.Write($" {TextFormat.Limit(rows, row)}\n");
        }
    }

    private void WriteBounds()
    {
        output.Write($"Bounds\n {PortableNames.One} = 1\n");
        for (var column = 0; column < columns.Count; column++)
        {
            var lower = columns.Lower[column];
            var upper = columns.Upper[column];
            var isDefault = lower == 0 && !double.IsFinite(upper);
            if (!isDefault)
            {
                output.Write($" {Bound(lower)} <= {columnNames[column]} <= {Bound(upper)}\n");
            }
        }
    }

    private void WriteWholeVariables()
    {
        if (!columns.IsWhole.Contains(true))
        {
            return;
        }

        output.Write("Generals\n");
        for (var column = 0; column < columns.Count; column++)
        {
            if (columns.IsWhole[column])
            {
                output.Write($" {columnNames[column]}\n");
            }
        }
    }

    private void WriteSum(IEnumerable<NamedTerm> terms)
    {
        var width = RoomForRowName;
        foreach (var (coefficient, name) in terms)
        {
            var sign = coefficient < 0 ? "-" : "+";
            var size = Numbers.Exact(Math.Abs(coefficient));
            var text = $" {sign} {size} {name}";
            if (width + text.Length > LongestLine)
            {
                output.Write("\n  ");
                width = 0;
            }

            output.Write(text);
            width += text.Length;
        }
    }
}

using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Writes free MPS. Not every reader knows OBJSENSE, so the file minimises the negated profit.</summary>
internal sealed class MpsFormat
{
    private const string Loss = "negated_profit";

    private readonly TextWriter output;
    private readonly Columns columns;
    private readonly Rows rows;
    private readonly Objective objective;
    private readonly string[] columnNames;
    private readonly string[] rowNames;

    private MpsFormat(Model model, TextWriter output)
    {
        this.output = output;
        columns = model.Columns;
        rows = model.Rows;
        objective = new Objective(model);
        columnNames = PortableNames.Of(columns.Labels);
        rowNames = PortableNames.Of(rows.Labels);
    }

    public static void Write(Model model, TextWriter output)
    {
        var file = new MpsFormat(model, output);
        output.Write($"* OcrsDsl model: {model.Name}. It minimises the negated profit.\n");
        output.Write("NAME          OCRS FREE\n");
        file.WriteRows();
        file.WriteColumns();
        file.WriteLimits();
        file.WriteBounds();
        file.WriteProducts();
        output.Write("ENDATA\n");
    }

    private void WriteRows()
    {
        output.Write($"ROWS\n N  {Loss}\n");
        for (var row = 0; row < rows.Count; row++)
        {
            var kind = rows.SenseOf(row) switch
            {
                Sense.Equal => 'E',
                Sense.AtMost => 'L',
                _ => 'G',
            };
            output.Write($" {kind}  {rowNames[row]}\n");
        }
    }

    private void WriteColumns()
    {
        output.Write("COLUMNS\n");
        var entries = EntriesByColumn();
        for (var column = 0; column < columns.Count; column++)
        {
            // Markers enclose each run of whole variables.
            if (IsWhole(column) && !IsWhole(column - 1))
            {
                output.Write("    MARKER  'MARKER'  'INTORG'\n");
            }

            WriteValue(columnNames[column], Loss, -objective.Linear[column]);
            foreach (var entry in entries[column])
            {
                WriteValue(columnNames[column], rowNames[entry.Row], entry.Coefficient);
            }

            if (IsWhole(column) && !IsWhole(column + 1))
            {
                output.Write("    MARKER  'MARKER'  'INTEND'\n");
            }
        }

        WriteValue(PortableNames.One, Loss, -objective.Constant);
    }

    private ILookup<int, MatrixEntry> EntriesByColumn()
    {
        var entries = new List<MatrixEntry>(rows.Column.Count);
        for (var row = 0; row < rows.Count; row++)
        {
            foreach (var (column, coefficient) in rows.EntriesOf(row))
            {
                entries.Add(new MatrixEntry(row, column, coefficient));
            }
        }

        return entries.ToLookup(entry => entry.Column);
    }

    private bool IsWhole(int column) => column >= 0 && column < columns.Count && columns.IsWhole[column];

    private void WriteLimits()
    {
        output.Write("RHS\n");
        for (var row = 0; row < rows.Count; row++)
        {
            var limit = rows.LimitOf(row);
            if (limit != 0)
            {
                WriteValue("RHS", rowNames[row], limit);
            }
        }
    }

    private void WriteBounds()
    {
        output.Write("BOUNDS\n");
        WriteBound("FX", PortableNames.One, 1);
        for (var column = 0; column < columns.Count; column++)
        {
            WriteLowerBound(column);
            WriteUpperBound(column);
        }
    }

    private void WriteLowerBound(int column)
    {
        var lower = columns.Lower[column];
        if (!double.IsFinite(lower))
        {
            output.Write($" MI BOUND  {columnNames[column]}\n");
        }
        else if (lower != 0)
        {
            WriteBound("LO", columnNames[column], lower);
        }
    }

    private void WriteUpperBound(int column)
    {
        var upper = columns.Upper[column];
        if (double.IsFinite(upper))
        {
            WriteBound("UP", columnNames[column], upper);
        }
        else if (columns.IsWhole[column])
        {
            // Some readers take a whole variable with no upper bound for a binary one.
            output.Write($" PL BOUND  {columnNames[column]}\n");
        }
    }

    // QUADOBJ is one triangle of Q in x'Qx / 2, so only a square is doubled.
    private void WriteProducts()
    {
        if (objective.Products.Length == 0)
        {
            return;
        }

        output.Write("QUADOBJ\n");
        foreach (var (left, right, coefficient) in objective.Products.OrderBy(product => Math.Min(product.Left, product.Right)))
        {
            var first = Math.Min(left, right);
            var second = Math.Max(left, right);
            var entry = left == right ? 2 * coefficient : coefficient;
            WriteValue(columnNames[first], columnNames[second], -entry);
        }
    }

    private void WriteValue(string first, string second, double value) => output.Write($"    {first}  {second}  {Numbers.Exact(value)}\n");

    private void WriteBound(string kind, string name, double bound) => output.Write($" {kind} BOUND  {name}  {Numbers.Exact(bound)}\n");

    private readonly record struct MatrixEntry(int Row, int Column, double Coefficient);
}

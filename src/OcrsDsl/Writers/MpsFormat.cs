namespace OcrsDsl;

/// <summary>Writes free MPS. Not every reader knows OBJSENSE, so the file minimises the negated profit.</summary>
internal static class MpsFormat
{
    private const string Loss = "negated_profit";

    public static void Write(Model model, TextWriter output)
    {
        var (columns, rows, objective) = (model.Columns, model.Rows, new Objective(model));
        var (names, rowNames) = (PortableNames.Of(columns.Labels), PortableNames.Of(rows.Labels));
        void Line(string kind, string first, string second, double number) =>
            output.Write($" {kind, -2} {first}  {second}  {Numbers.Exact(number)}\n");

        output.Write($"* OcrsDsl model: {model.Name}. It minimises the negated profit.\nNAME          OCRS FREE\nROWS\n N  {Loss}\n");
        for (var row = 0; row < rows.Count; row++)
        {
            output.Write(
                $" {(rows.Lower[row] == rows.Upper[row] ? 'E' : double.IsFinite(rows.Upper[row]) ? 'L' : 'G')}  {rowNames[row]}\n"
            );
        }

        output.Write("COLUMNS\n");
        var entries = Enumerable
            .Range(0, rows.Count)
            .SelectMany(row => Enumerable.Range(rows.Start[row], rows.Start[row + 1] - rows.Start[row]).Select(at => (Row: row, At: at)))
            .ToLookup(entry => rows.Column[entry.At]);
        for (var column = 0; column < columns.Count; column++)
        {
            var whole = columns.IsWhole[column];
            if (whole && (column == 0 || !columns.IsWhole[column - 1]))
            {
                output.Write("    MARKER  'MARKER'  'INTORG'\n");
            }

            Line("", names[column], Loss, -objective.Linear[column]);
            foreach (var (row, at) in entries[column])
            {
                Line("", names[column], rowNames[row], rows.Coefficient[at]);
            }

            if (whole && (column == columns.Count - 1 || !columns.IsWhole[column + 1]))
            {
                output.Write("    MARKER  'MARKER'  'INTEND'\n");
            }
        }

        Line("", PortableNames.One, Loss, -objective.Constant);
        output.Write("RHS\n");
        for (var row = 0; row < rows.Count; row++)
        {
            if ((double.IsFinite(rows.Upper[row]) ? rows.Upper[row] : rows.Lower[row]) is var limit and not 0)
            {
                Line("", "RHS", rowNames[row], limit);
            }
        }

        output.Write("BOUNDS\n");
        Line("FX", "BOUND", PortableNames.One, 1);
        for (var column = 0; column < columns.Count; column++)
        {
            var (lower, upper) = (columns.Lower[column], columns.Upper[column]);
            if (!double.IsFinite(lower))
            {
                output.Write($" MI BOUND  {names[column]}\n");
            }
            else if (lower != 0)
            {
                Line("LO", "BOUND", names[column], lower);
            }

            // Some readers take a whole variable with no upper bound for a binary one.
            if (double.IsFinite(upper))
            {
                Line("UP", "BOUND", names[column], upper);
            }
            else if (columns.IsWhole[column])
            {
                output.Write($" PL BOUND  {names[column]}\n");
            }
        }

        // QUADOBJ is one triangle of Q in x'Qx / 2, so only a square is doubled.
        output.Write(objective.Products.Length > 0 ? "QUADOBJ\n" : "");
        foreach (
            var (left, right, coefficient) in objective
                .Products.Select(product =>
                    (Left: Math.Min(product.Left, product.Right), Math.Max(product.Left, product.Right), product.Coefficient)
                )
                .OrderBy(product => product.Left)
        )
        {
            Line("", names[left], names[right], (left == right ? -2 : -1) * coefficient);
        }

        output.Write("ENDATA\n");
    }
}

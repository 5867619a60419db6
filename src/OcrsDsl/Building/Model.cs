using System.Globalization;
using OcrsDsl.Generated;
using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>A formulation built for one network: variables, constraints and a profit to maximise.</summary>
public sealed class Model
{
    private Lazy<Rows>? rowsWithOpenMargins;

    internal Model(Formulation formulation, Network network)
    {
        Formulation = formulation;
        Network = network;

        var expected = ExpectedModelSize.Of(formulation, network);
        Columns = new Columns(expected.Columns);
        Rows = new Rows(expected.Rows, expected.RowEntries);
        Money = new Rows(expected.MoneyRows, expected.MoneyEntries);

        Builder = new Assembler(this);
        Builder.Build();
    }

    /// <summary>The formulation's name, such as <c>optimal</c>.</summary>
    public string Name => Formulation.Name;

    /// <summary>The network it was built for.</summary>
    public Network Network { get; }

    /// <summary>What was probably not meant, such as rows that are left out for lack of one of their parameters.</summary>
    public IReadOnlyList<Fault> Warnings =>
        [.. Builder.Layers.SelectMany(layer => layer.Reads.Warnings).DistinctBy(fault => fault.Message)];

    internal Formulation Formulation { get; }

    internal Assembler Builder { get; }

    internal Columns Columns { get; }

    internal Rows Rows { get; }

    /// <summary>
    /// The same rows, but with the margin of each If opened to the side that it belongs to. They admit every plan that the
    /// declarations do, so a proof must be made with these.
    /// </summary>
    internal Rows RowsToSolve => rowsWithOpenMargins?.Value ?? Rows;

    /// <summary>Revenues and costs as declared, each row's constant standing as its limits.</summary>
    internal Rows Money { get; }

    internal List<Product> Products { get; } = [];

    internal List<SwitchedRow> Switched { get; } = [];

    /// <summary>The model as algebra, one line for each variable and row: the form to keep as a snapshot.</summary>
    public string ToText()
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        Write(text, ModelFormat.Text);
        return text.ToString();
    }

    /// <summary>Writes the model at full precision.</summary>
    public void Write(TextWriter output, ModelFormat format)
    {
        Action<Model, TextWriter> write = format switch
        {
            ModelFormat.Text => TextFormat.Write,
            ModelFormat.Lp => LpFormat.Write,
            ModelFormat.Mps => MpsFormat.Write,
            ModelFormat.Latex => LatexFormat.Write,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        write(this, output);
    }

    internal void OpenMarginsWith(Func<Rows> write) => rowsWithOpenMargins = new(write);

    /// <summary>+1 for a revenue and -1 for a cost.</summary>
    internal int SignOf(int moneyRow) => Money.Labels[moneyRow].Family.Declaration.Role == Role.Cost ? -1 : 1;
}

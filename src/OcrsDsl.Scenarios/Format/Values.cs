namespace OcrsDsl.Scenarios;

/// <summary>Reads single values from nodes. Each method gives null, after a fault, for one that is not what the format asks for.</summary>
internal sealed class Values(RecordShape format, FaultList faults)
{
    /// <summary>The shape of the whole file.</summary>
    public RecordShape Format => format;

    public FaultList Faults => faults;

    /// <summary>The calendar and currency that values are read against.</summary>
    public TableContext Context { get; init; } = TableContext.None;

    /// <summary>The same reading, with its faults kept apart.</summary>
    public Values With(FaultList other) => new(format, other) { Context = Context };

    /// <summary>The node as a list or a mapping. One that is left out is null too, with no fault.</summary>
    public T? As<T>(Node? node, string needed, string path)
        where T : Node
    {
        if (node is not (null or T))
        {
            faults.WrongKindOfValue(node, path, needed);
        }

        return node as T;
    }

    public Scalar? Text(Node node, string path)
    {
        if (node is Scalar { IsBlank: false } text)
        {
            return text;
        }

        faults.WrongKindOfValue(node, path, "text");
        return null;
    }

    public string? Choice(Node node, ChoiceShape shape, string path)
    {
        if (node is Scalar choice && shape.Options.Contains(choice.Text))
        {
            return choice.Text;
        }

        faults.NotAnOption(node, path, shape.Options);
        return null;
    }

    public double? Number(Node node, NumberShape shape, string path)
    {
        var text = (node as Scalar)?.Text ?? "";
        var written = shape.IsTime ? WrittenQuantity.Of(text) : new(text);
        if (written.Unit is { Measure: not TableMeasure.Time } || Numbers.Parse(written.Number) is not { } number)
        {
            faults.ValueIsNoNumber(node, path);
            return null;
        }

        var value = written.Unit is null
            ? number
            : new UnitConverter(Context, faults).InPeriods(number, written.Unit, text, node.Place, shape);
        if (value is not null && !shape.Contains(value.Value))
        {
            faults.NumberOutOfRange(node.Place, Wording.Quote(path), value.Value, shape);
            return null;
        }

        return value;
    }

    public DateTime? Date(Node node, string path)
    {
        var day = node is Scalar text ? DateText.DayOf(text.Text) : null;
        if (day is null)
        {
            faults.ValueIsNoDate(node, path);
        }

        return day;
    }

    /// <summary>What to do about a key that does not belong.</summary>
    public string Advice(Pair stranger, IReadOnlyCollection<string> known, string path) =>
        KeyFaults.AdviceOnUnknownKey(stranger, known, path, format);
}

namespace OcrsDsl.Scenarios;

/// <summary>Reads single values from nodes. Each method gives null, after a fault, for one that is not what the format asks for.</summary>
internal sealed class Values(RecordShape format, FaultList faults)
{
    /// <summary>The shape of the whole file.</summary>
    public RecordShape Format => format;

    public FaultList Faults => faults;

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
        if (node is not Scalar scalar || Numbers.Parse(scalar.Text) is not { } number)
        {
            faults.ValueIsNoNumber(node, path);
            return null;
        }

        if (!shape.Contains(number))
        {
            faults.NumberOutOfRange(node.Place, Wording.Quote(path), number, shape);
            return null;
        }

        return number;
    }

    /// <summary>What to do about a key that does not belong.</summary>
    public string Advice(Pair stranger, IReadOnlyCollection<string> known, string path) =>
        KeyFaults.AdviceOnUnknownKey(stranger, known, path, format);
}

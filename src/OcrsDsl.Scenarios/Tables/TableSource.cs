namespace OcrsDsl.Scenarios;

/// <summary>A table file as a scenario names it: a path, or a mapping with <c>file</c> and options.</summary>
internal sealed class TableSource
{
    public static readonly RecordShape Options = new(
        new("file", new TextShape(), "The path of a CSV, TSV or Excel file, relative to this file.", Required: true),
        new("sheet", new TextShape(), "The sheet of a workbook."),
        new("value", new TextShape(), "The heading of the column that holds the values."),
        new("origin", new TextShape(), "The heading of the column that holds origins."),
        new("destination", new TextShape(), "The heading of the column that holds destinations."),
        new("port", new TextShape(), "The heading of the column that holds ports, or groups."),
        new("period", new TextShape(), "The heading of the column that holds periods."),
        new("rows", new ChoiceShape("origins", "destinations"), "What runs down the side of a matrix. Default: origins."),
        new("decimal", new ChoiceShape("point", "comma"), "The decimal mark, where the file itself does not show it."),
        new("repeats", new ChoiceShape("error", "sum"), "What to do with an entry that is given twice. Default: error.")
    );

    private readonly Section options;

    private TableSource(Scalar file, Section options)
    {
        this.options = options;
        NamedAt = file.Place;
        Path = SourceFiles.Beside(file.Place.Path, file.Text);
        Rows = options.Choice("rows");
        DecimalMark = options.Choice("decimal") switch
        {
            "point" => '.',
            "comma" => ',',
            _ => null,
        };
        SumsRepeats = options.Choice("repeats") == "sum";
    }

    public string Path { get; }

    public Place NamedAt { get; }

    public string? Rows { get; }

    public char? DecimalMark { get; }

    public bool SumsRepeats { get; }

    /// <summary>The sheet or heading that an option names.</summary>
    public Scalar? this[string option] => options.Text(option);

    // A port may be called "file", but then its value is a number, a list or a mapping.
    public static bool NamesFile(Mapping mapping) => mapping["file"] is Scalar file && Numbers.Parse(file.Text) is null;

    /// <summary>Whether a node names a file rather than holding values. A mistyped number is not taken for a path.</summary>
    public static bool NamesFile(Node node) =>
        node switch
        {
            Mapping mapping => NamesFile(mapping),
            Scalar { Text: var text } => Numbers.Parse(text) is null
                && (text.IndexOfAny(['/', '\\']) >= 0 || HasExtension(text.TrimStart('-', '+'))),
            _ => false,
        };

    public static TableSource? From(Node node, string path, Values values)
    {
        var options = new Section(node as Mapping, Options, path, values);
        return (node as Scalar ?? options.Text("file")) is { } file ? new(file, options) : null;
    }

    /// <summary>How to write an option, for a message.</summary>
    public string Example(string option) => $"{{ file: {System.IO.Path.GetFileName(Path)}, {option} }}";

    private static bool HasExtension(string name) =>
        name.LastIndexOf('.') is > 0 and var dot && dot < name.Length - 2 && name.Skip(dot + 1).All(char.IsLetter);
}

namespace OcrsDsl.Scenarios;

/// <summary>A table file as a scenario names it: a path, or a mapping with <c>file</c> and options.</summary>
internal sealed class TableSource
{
    // One letter after a point is more likely a slip in a number, as in 1.o.
    private const int ShortestExtension = 2;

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

    /// <summary>Where the scenario names the file.</summary>
    public Place NamedAt { get; }

    /// <summary>What the scenario says runs down the side of a matrix, if it says.</summary>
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
            Scalar scalar => LooksLikePath(scalar.Text),
            _ => false,
        };

    /// <summary>The source that a node names, or null after a fault.</summary>
    public static TableSource? From(Node node, string path, Values values)
    {
        var options = new Section(node as Mapping, Options, path, values);
        var file = node as Scalar ?? options.Text("file");
        return file is null ? null : new TableSource(file, options);
    }

    /// <summary>How to write an option, for a message.</summary>
    public string Example(string option)
    {
        var fileName = System.IO.Path.GetFileName(Path);
        return $"{{ file: {fileName}, {option} }}";
    }

    private static bool LooksLikePath(string text)
    {
        if (Numbers.Parse(text) is not null)
        {
            return false;
        }

        var hasFolder = text.IndexOfAny(['/', '\\']) >= 0;
        return hasFolder || HasExtension(text.TrimStart('-', '+'));
    }

    private static bool HasExtension(string name)
    {
        var dot = name.LastIndexOf('.');
        if (dot <= 0)
        {
            return false;
        }

        var extension = name.Substring(dot + 1);
        return extension.Length >= ShortestExtension && extension.All(char.IsLetter);
    }
}

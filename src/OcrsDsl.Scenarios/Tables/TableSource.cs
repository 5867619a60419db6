namespace OcrsDsl.Scenarios;

/// <summary>A table file as a scenario names it: a path, or a mapping with <c>file</c> and options.</summary>
internal sealed class TableSource
{
    // One letter after a point is more likely a slip in a number, as in 1.o.
    private const int ShortestExtension = 2;

    private static readonly EitherShape OneOrSeveral = new(new TextShape(), new ListShape(new TextShape()));

    public static readonly RecordShape Options = new(
        new("file", new TextShape(), "The path of a CSV, TSV, Excel or OpenDocument file, relative to this file.", Required: true),
        new("sheet", new TextShape(), "The sheet of a workbook."),
        new("value", new TextShape(), "The heading of the column that holds the values."),
        new("origin", new TextShape(), "The heading of the column that holds origins."),
        new("destination", new TextShape(), "The heading of the column that holds destinations."),
        new("port", new TextShape(), "The heading of the column that holds ports, or groups."),
        new("period", new TextShape(), "The heading of the column that holds periods."),
        new("rows", new ChoiceShape("origins", "destinations"), "What runs down the side of a matrix. Default: origins."),
        new("decimal", new ChoiceShape("point", "comma"), "The decimal mark, where the file itself does not show it."),
        new(
            "repeats",
            new ChoiceShape("error", "sum", "mean", "min", "max"),
            "What to do with an entry that is given twice. Default: error."
        ),
        new("where", new NamedShape(OneOrSeveral), "Keeps the rows whose column of this heading has one of these values."),
        new("except", new NamedShape(OneOrSeveral), "Leaves out the rows whose column of this heading has one of these values."),
        new("unknown", new ChoiceShape("error", "skip"), "What to do with a row of an unknown port, lane or type. Default: error."),
        new("weight", new TextShape(), "The heading of the containers that each value is for. Repeats give their weighted mean."),
        new("count", new ChoiceShape("rows"), "Takes each row as one container."),
        new(
            "dates",
            new ChoiceShape("day-first", "month-first", "year-first"),
            "How to read 04/01/2027, where the file itself does not show it."
        ),
        new("type", new TextShape(), "The heading of the column that holds types of container."),
        new("season", new TextShape(), "The heading of the column that holds seasons."),
        new("price", new TextShape(), "The heading of the column that holds the prices paid, in a history."),
        new("unit", new ChoiceShape("periods", "days", "weeks"), "What a time is given in. It is rounded up to whole periods."),
        new("encoding", new ChoiceShape(LegacyEncoding.Names), "The code page of a text file, if it is not Unicode.")
    );

    private readonly Section options;

    private TableSource(Scalar file, Section options, Values values)
    {
        this.options = options;
        NamedAt = file.Place;
        Path = SourceFiles.Beside(file.Place.Path, file.Text);
        Rows = Choice("rows");
        DecimalMark = Choice("decimal") switch
        {
            "point" => '.',
            "comma" => ',',
            _ => null,
        };
        DateOrder = Choice("dates") switch
        {
            "day-first" => Scenarios.DateOrder.DayFirst,
            "month-first" => Scenarios.DateOrder.MonthFirst,
            "year-first" => Scenarios.DateOrder.YearFirst,
            _ => null,
        };
        var implied = Has("weight") ? Scenarios.Repeats.Mean : (Repeats?)null;
        Repeats = Enum.TryParse<Repeats>(Choice("repeats"), ignoreCase: true, out var repeats) ? repeats : implied;
        SkipsUnknown = Choice("unknown") == "skip";
        CountsRows = Choice("count") is not null;
        Unit = CellUnit.Named(Choice("unit") ?? "");
        Encoding = LegacyEncoding.Named(Choice("encoding"));
        Where = [.. ConditionsUnder("where", values), .. ConditionsUnder("except", values)];
    }

    public string Path { get; }

    /// <summary>Where the scenario names the file.</summary>
    public Place NamedAt { get; }

    /// <summary>What the scenario says runs down the side of a matrix, if it says.</summary>
    public string? Rows { get; }

    public char? DecimalMark { get; }

    /// <summary>What the scenario says of repeats. If it says nothing they are an error, except that dated counts add up.</summary>
    public Repeats? Repeats { get; }

    public bool SkipsUnknown { get; }

    public bool CountsRows { get; }

    public DateOrder? DateOrder { get; }

    /// <summary>The unit of a time, if the scenario says.</summary>
    public CellUnit? Unit { get; }

    /// <summary>The code page to read in if the file is not Unicode, where the scenario says.</summary>
    public LegacyEncoding? Encoding { get; }

    public IReadOnlyList<RowCondition> Where { get; }

    /// <summary>Whether an option would be lost on a table with no headings.</summary>
    public bool NeedsHeader => Where.Count > 0 || CountsRows || Has("type") || Has("price") || Has("weight");

    /// <summary>The headings and values that the options name.</summary>
    public IEnumerable<string> Words
    {
        get
        {
            var named = Options.Keys.Where(key => key.Name != "file").Select(key => options[key.Name]).OfType<Scalar>();
            return named.Concat(Where.SelectMany(condition => condition.Values.Prepend(condition.Heading))).Select(word => word.Text);
        }
    }

    /// <summary>A text that is the same for two sources only if their options are.</summary>
    public string Spelling => string.Join("\n", Options.Keys.Where(key => Has(key.Name)).Select(key => key.Name).Concat(Words));

    /// <summary>The sheet or heading that an option names.</summary>
    public Scalar? this[string option] => Has(option) ? options.Text(option) : null;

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
        if ((node as Scalar ?? options.Text("file")) is not { } file)
        {
            return null;
        }

        var source = new TableSource(file, options, values);
        if (source.CountsRows && source.Has("value"))
        {
            values.Faults.CountBesideValue(source.PlaceOf("count"));
            return null;
        }

        if (source.Has("weight") && source.Repeats != Scenarios.Repeats.Mean)
        {
            values.Faults.WeightBesideOtherRepeats(source.PlaceOf("repeats"));
            return null;
        }

        return source;
    }

    public bool Has(string option) => options[option] is not null;

    public Place PlaceOf(string option) => options[option]?.Place ?? NamedAt;

    /// <summary>How to write an option, for a message.</summary>
    public string Example(string option)
    {
        var fileName = System.IO.Path.GetFileName(Path);
        return $"{{ file: {fileName}, {option} }}";
    }

    public string ExampleOfWhere(string heading, string values) => Example($"where: {{ {heading}: {values} }}");

    private string? Choice(string option) => Has(option) ? options.Choice(option) : null;

    private IEnumerable<RowCondition> ConditionsUnder(string option, Values values)
    {
        foreach (var (heading, value) in options.Named(option))
        {
            var path = DottedPath.Join(options.PathOf(option), heading.Text);
            var items = value is Sequence list ? list.Items : [value];

            // Rows with a blank may be left out, but a blank after 'where' is more likely unfinished.
            var excludes = option == "except";
            var texts = items.Select(item => excludes && item is Scalar scalar ? scalar : values.Text(item, path));
            yield return new(heading, [.. texts.OfType<Scalar>()]) { Excludes = excludes };
        }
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

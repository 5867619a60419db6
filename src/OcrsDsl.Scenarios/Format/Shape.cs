namespace OcrsDsl.Scenarios;

/// <summary>What may stand at a place in a file. The reader and the JSON Schema both follow these.</summary>
internal abstract record Shape;

internal sealed record TextShape : Shape;

/// <summary>The path of a table file, which unlike other text is never a number.</summary>
internal sealed record PathShape : Shape;

internal sealed record ChoiceShape(params string[] Options) : Shape;

internal sealed record ListShape(Shape Item) : Shape;

/// <summary>A mapping whose keys the user chooses.</summary>
internal sealed record NamedShape(Shape Item) : Shape;

internal sealed record EitherShape(params Shape[] Options) : Shape;

internal sealed record NumberShape(double Min = 0, double Max = Limits.Magnitude, bool Whole = false) : Shape
{
    /// <summary>Whether the number lies in the range; adds a fault if not.</summary>
    public bool Admits(double value, string what, Place place, FaultList faults)
    {
        if (value >= Min && value <= Max && (!Whole || value == Math.Floor(value)))
        {
            return true;
        }

        var range =
            Max < Limits.Magnitude || value > Max
                ? $"from {Numbers.Exact(Min)} to {Numbers.Exact(Max)}"
                : $"of at least {Numbers.Exact(Min)}";
        faults.Add(
            FaultKind.OutOfRange,
            place,
            $"{what} is {Numbers.Exact(value)}, but must be a {(Whole ? "whole " : "")}number {range}."
        );
        return false;
    }
}

/// <summary>What a table has one entry for.</summary>
internal enum Axis
{
    None,
    Port,
    Lane,
    Group,
}

/// <summary>Whether a table's entries vary over time.</summary>
internal enum Timing
{
    Constant,
    ByPeriod,

    /// <summary>By past periods, which have any labels and any count.</summary>
    History,
}

internal sealed record TableShape(Axis Axis, NumberShape Number, Timing Timing = Timing.Constant) : Shape;

internal sealed record Key(string Name, Shape Shape, string Description, bool Required = false);

/// <summary>A mapping with fixed keys.</summary>
internal sealed record RecordShape(params Key[] Keys) : Shape
{
    public Key? Find(string name) => Array.Find(Keys, key => key.Name == name);

    /// <summary>The sections in which a key of this name may stand, as dotted paths; the top level is empty.</summary>
    public IEnumerable<string> Homes(string name, string path = "") =>
        Keys.SelectMany(key =>
            (key.Name == name ? [path] : Array.Empty<string>()).Concat(Homes(key.Shape, name, (path + "." + key.Name).TrimStart('.')))
        );

    private static IEnumerable<string> Homes(Shape shape, string name, string path) =>
        shape switch
        {
            RecordShape record => record.Homes(name, path),
            NamedShape named => Homes(named.Item, name, path + ".<name>"),
            ListShape list => Homes(list.Item, name, path),
            EitherShape { Options: [var usual, ..] } => Homes(usual, name, path),
            _ => [],
        };
}

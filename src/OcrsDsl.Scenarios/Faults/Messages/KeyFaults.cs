using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Keys and values that are not what the format asks for. Each path is a <see cref="DottedPath"/>.</summary>
internal static class KeyFaults
{
    public static void UnknownVersion(this FaultList faults, Node version) =>
        faults.Add(
            FaultKind.UnknownFormat,
            version.Place,
            Invariant($"'format' is {version.Description}, but this release reads format {ScenarioFormat.Version} only.")
        );

    public static void SectionIsNoMapping(
        this FaultList faults,
        SectionFaultKinds kinds,
        Node node,
        string path,
        RecordShape shape,
        RecordShape format
    )
    {
        var needed = shape.Keys.Length == 0 ? "takes no keys" : $"needs a mapping with keys from [{Wording.List(shape.Names)}]";
        var message = $"{Title(path)} {needed}, but is {node.Description}.";
        if (!shape.RequiredKeys.Any())
        {
            message += " Write {} for none.";
        }

        if (AdviceOnIndentation(DottedPath.LastKey(path), path, format) is { } advice)
        {
            message += " " + advice;
        }

        faults.Add(kinds.NoMapping, node.Place, message);
    }

    public static void UnknownKey(
        this FaultList faults,
        SectionFaultKinds kinds,
        Pair stranger,
        string path,
        RecordShape shape,
        RecordShape format
    ) => faults.Add(kinds.UnknownKey, stranger.Key.Place, () =>
        {
            var where = path == "" ? "" : " in " + Title(path);
            var advice = AdviceOnUnknownKey(stranger, shape.Names, path, format);
            var ownRules = kinds.UnknownKey == FaultKind.UnknownRule ? " For a rule of your own, give ocrs its file with --rules." : "";
            return $"Unknown key {stranger.Key.Description}{where}. {advice}{ownRules}";
        });

    public static void MissingKey(this FaultList faults, SectionFaultKinds kinds, Place place, string path, Key key) =>
        faults.Add(kinds.MissingKey, place, Wording.Described($"{Title(path)} lacks '{key.Name}'. Add it", key.Description));

    public static void WrongKindOfValue(this FaultList faults, Node node, string path, string needed) =>
        faults.Add(FaultKind.WrongShape, node.Place, $"{Wording.Quote(path)} needs {needed}, but is {node.Description}.");

    public static void NotAnOption(this FaultList faults, Node node, string path, IEnumerable<string> options) =>
        faults.Add(
            FaultKind.WrongShape,
            node.Place,
            $"{Wording.Quote(path)} is {node.Description}, but must be one of: {Wording.List(options)}."
        );

    public static void ValueIsNoNumber(this FaultList faults, Node node, string path)
    {
        var message = $"{Wording.Quote(path)} needs a finite number, but is {node.Description}.";
        if (node is Scalar scalar && AdviceOnNumber(scalar) is { } advice)
        {
            message += " " + advice;
        }

        faults.Add(FaultKind.NotANumber, node.Place, message);
    }

    public static void NumberOutOfRange(this FaultList faults, Place place, string what, double value, NumberShape shape)
    {
        var min = Numbers.Exact(shape.Min);
        var max = Numbers.Exact(shape.Max);

        // The limit that every number has is worth naming only to someone who passed it.
        var namesMax = shape.Max < Limits.Magnitude || value > shape.Max;
        var range = namesMax ? $"from {min} to {max}" : $"of at least {min}";
        var number = shape.Whole ? "whole number" : "number";
        faults.Add(FaultKind.OutOfRange, place, $"{what} is {Numbers.Exact(value)}, but must be a {number} {range}.");
    }

    public static void UnevenlySpacedCommas(this FaultList faults, Place place, string what) =>
        faults.Add(
            FaultKind.AmbiguousNumber,
            place,
            $"Only some commas in {Wording.Quote(what)} have a space after them. {DecimalCommas.Cause}"
        );

    /// <summary>What to do about a key that does not belong.</summary>
    public static string AdviceOnUnknownKey(Pair stranger, IReadOnlyCollection<string> known, string path, RecordShape format)
    {
        var key = stranger.Key.Text;
        var hasNoValue = stranger.Value is Scalar { IsBlank: true };
        if (hasNoValue && Numbers.Parse(key) is not null)
        {
            return "A comma inside a number is the likely cause: write decimals with a point, and thousands with no comma.";
        }

        if (hasNoValue && key.Contains(":"))
        {
            return "Put a space after the colon.";
        }

        if (AdviceOnIndentation(key, path, format) is { } advice && Wording.Nearest(key, known) is null)
        {
            return advice;
        }

        return Wording.Suggest(key, known);
    }

    // Null if the key is not one of the format's, or stands where it belongs.
    private static string? AdviceOnIndentation(string key, string path, RecordShape format)
    {
        var homes = KeyHomes.Of(key, format);
        if (homes.Count == 0 || homes.Any(home => DottedPath.Join(home, key) == path))
        {
            return null;
        }

        var where = homes[0] == "" ? "at the top level" : $"under '{homes[0]}'";
        return $"'{key}' belongs {where}: check its indentation.";
    }

    private static string? AdviceOnNumber(Scalar written)
    {
        if (written.IsBlank)
        {
            return "A blank is never read as 0.";
        }

        if (Numbers.Parse(written.Text.Replace(",", "")) is not null)
        {
            return "Write decimals with a point, and thousands with no comma.";
        }

        if (written.Text.TrimStart('+', '-', '.').ToUpperInvariant() is "INF" or "INFINITY" or "UNLIMITED" or "\u221E")
        {
            return "Nothing here may be infinite: write the most that is really possible.";
        }

        return written.Text.EndsWith("%", StringComparison.Ordinal) ? "Write a share as a fraction, such as 0.6." : null;
    }

    private static string Title(string path) => path == "" ? "The file" : Wording.Quote(path);
}

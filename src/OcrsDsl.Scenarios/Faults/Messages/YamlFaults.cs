using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Faults in the YAML itself, and in how files extend each other.</summary>
internal static class YamlFaults
{
    public static void EmptyYaml(this FaultList faults, Place place) =>
        faults.Add(FaultKind.Syntax, place, "The file is empty. 'ocrs init' writes a scenario to start from.");

    public static void RootIsNoMapping(this FaultList faults, Node root) =>
        faults.Add(FaultKind.Syntax, root.Place, $"The file should hold 'key: value' lines, but holds {root.Description}.");

    public static void SecondDocument(this FaultList faults, Place place) =>
        faults.Add(FaultKind.Syntax, place, "A second document starts here. Remove the '---' above it, or move it to a file of its own.");

    public static void AliasWithoutAnchor(this FaultList faults, Place place, string alias, IReadOnlyCollection<string> anchors) =>
        faults.Add(FaultKind.Syntax, place, () => $"The alias *{alias} has no anchor &{alias} above it. {Wording.Suggest(alias, anchors)}");

    public static void UnknownTag(this FaultList faults, Place place, string tag) =>
        faults.Add(FaultKind.Syntax, place, $"The tag {Wording.Quote(tag)} is not known. The tags are !replace and !remove.");

    public static void RemoveInList(this FaultList faults, Place place) =>
        faults.Add(FaultKind.Syntax, place, "!remove takes a key away, and cannot take an item from a list. Write the whole list.");

    public static void KeyIsNoName(this FaultList faults, Node key) =>
        faults.Add(FaultKind.Syntax, key.Place, $"A key must be a name, but this is {key.Description}.");

    public static void KeyGivenTwice(this FaultList faults, Scalar key, Place first) =>
        faults.Add(
            FaultKind.Repeated,
            key.Place,
            Invariant($"The key {key.Description} is on line {first.Line} and again on line {key.Place.Line}. Keep one.")
        );

    public static void MergeOfNoMapping(this FaultList faults, Node source) =>
        faults.Add(FaultKind.Syntax, source.Place, $"'<<' merges a mapping, but this is {source.Description}.");

    public static void TabIndent(this FaultList faults, Place place) =>
        faults.Add(FaultKind.Syntax, place, "This line is indented with a tab. YAML needs spaces.");

    public static void NeverClosed(this FaultList faults, Place place, char opener, char closer) =>
        faults.Add(FaultKind.Syntax, place, $"This {opener} is never closed. Add the matching {closer}.");

    public static void BackslashInQuotes(this FaultList faults, Place place) =>
        faults.Add(FaultKind.Syntax, place, "A backslash between double quotes starts an escape. Write a path with / or in single quotes.");

    public static void MarkdownFence(this FaultList faults, Place place) =>
        faults.Add(FaultKind.Syntax, place, "This line is Markdown, not YAML. Remove it.");

    public static void ReservedFirstCharacter(this FaultList faults, Place place, char first) =>
        faults.Add(FaultKind.Syntax, place, $"Text that starts with {first} needs quotes around it.");

    public static void ColonAfterValue(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.Syntax,
            place,
            "This colon follows a value. Indent the line like the one above it, or put text that holds a colon in quotes."
        );

    // The parser blames the line where a value starts when the line below is what runs into it.
    public static void MalformedYaml(this FaultList faults, Place place, string? parserMessage)
    {
        var cause = parserMessage?.TrimEnd('.') ?? "it ends unexpectedly";
        faults.Add(
            FaultKind.Syntax,
            place,
            $"The YAML is malformed here or just below ({cause}). Check the indentation, and that a space follows each colon."
        );
    }

    public static void TooManyAnchors(this FaultList faults, Place place) =>
        faults.Add(FaultKind.PastLimit, place, Invariant($"The file has more anchors than the limit of {Limits.Anchors:N0}."));

    public static void NestedTooDeeply(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.PastLimit,
            place,
            Invariant($"The file is nested more than {Limits.Nesting} levels deep, which is the limit.")
        );

    public static void TooManyYamlValues(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.PastLimit,
            place,
            Invariant($"The file holds more than the limit of {Limits.YamlValues:N0} lines, keys and values, ")
                + "with its aliases expanded and the files that extend it."
        );

    public static void ExtendsInCircle(this FaultList faults, Place place, IEnumerable<string> paths)
    {
        var circle = string.Join(" -> ", paths.Select(path => Path.GetFileName(path)));
        faults.Add(FaultKind.ExtendsCircle, place, $"'extends' runs in a circle: {circle}. Remove one link.");
    }

    public static void ExtendsChainTooLong(this FaultList faults, Place place) =>
        faults.Add(
            FaultKind.PastLimit,
            place,
            Invariant($"The chain of 'extends' is longer than the limit of {Limits.ExtendsChain} files.")
        );

    public static void ExtendsIsNoPath(this FaultList faults, Node value) =>
        faults.Add(FaultKind.WrongShape, value.Place, $"'extends' needs the path of one file, but is {value.Description}.");

    public static void MappingReplacesValue(this FaultList faults, Place place, Place inherited) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            $"This mapping replaces the whole value on {inherited.SeenFrom(place)}, as only mappings merge. "
                + "Write !replace before it if that is meant."
        );

    public static void SignedNumberReplacesValue(this FaultList faults, Scalar number, Node inherited) =>
        faults.Add(
            FaultKind.Assumed,
            number.Place,
            $"{number.Description} is not added to {inherited.Description} on {inherited.Place.SeenFrom(number.Place)}, but replaces it. "
                + "To add to a value, use 'adjust'; to replace it, leave out the plus sign."
        );

    public static void ArrivalsReplaced(this FaultList faults, Place place, Place inherited) =>
        faults.Add(
            FaultKind.Assumed,
            place,
            $"The 'in_transit' on {inherited.SeenFrom(place)} is replaced by this one, as lists do not merge. "
                + "Repeat its arrivals here to keep them, or write !replace before this list to confirm."
        );

    public static void NothingToRemove(this FaultList faults, Scalar key, IReadOnlyCollection<string> inherited, List<string> homes)
    {
        string Advice() =>
            homes.Count > 0
                ? $"It is stated by type: remove it under {Wording.List(homes.Select(Wording.Quote))}."
                : Wording.Suggest(key.Text, inherited);
        faults.Add(FaultKind.UnknownKey, key.Place, () => $"There is no inherited {key.Description} to remove. {Advice()}");
    }
}

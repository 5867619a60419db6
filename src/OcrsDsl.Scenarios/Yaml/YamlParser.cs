using System.Text.RegularExpressions;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace OcrsDsl.Scenarios;

/// <summary>
/// Builds positioned nodes from parser events. YamlDotNet's deserializer is no use here: it reads a blank as 0
/// and 010 as 8, and lets the last of two equal keys win.
/// </summary>
internal sealed class YamlParser(string text, string path, FaultList faults)
{
    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<string, (Node Node, int Size, int Height)> anchors = [];
    private Place latest = Place.StartOf(path);
    private int size;
    private int deepest;

    /// <summary>The file's top-level mapping, or null after a fault that leaves nothing to read.</summary>
    public static Mapping? Read(SourceFiles files, string path, Place namedAt, FaultList faults)
    {
        var values = 0;
        return Read(files, path, namedAt, faults, ref values);
    }

    /// <summary>Reads one of several files that are held together, and so share the limit on values.</summary>
    public static Mapping? Read(SourceFiles files, string path, Place namedAt, FaultList faults, ref int values)
    {
        if (
            files.Open(path, namedAt, Limits.YamlBytes, faults) is not { } bytes
            || TextDecoding.Decode(bytes, path, faults) is not { } text
        )
        {
            return null;
        }

        var reader = new YamlParser(WithPlainSpaces(text), path, faults) { size = values };
        var root = reader.Parse();
        values = reader.size;
        return root;
    }

    // Pasted text has non-breaking spaces, which YAML takes for letters, and the parser refuses a tab even on an empty line.
    private static string WithPlainSpaces(string text)
    {
        text = text.Replace('\u00A0', ' ');
        return text.IndexOf('\t') < 0 ? text : Regex.Replace(text, @"^(?> *\t[ \t]*)(?=#|$)", "", RegexOptions.Multiline);
    }

    private Mapping? Parse()
    {
        try
        {
            // Counting separators refuses a flood of values long before parsing them would.
            if (size + text.Count(c => c is ',' or ':' or '\n') > Limits.YamlValues)
            {
                throw TooManyValues();
            }

            var root = Document();
            if (root is Mapping mapping)
            {
                return mapping;
            }

            faults.Add(
                FaultKind.Syntax,
                root?.Place ?? latest,
                root is null or Scalar { IsBlank: true }
                    ? "The file is empty. 'ocrs init' writes a scenario to start from."
                    : $"The file should hold 'key: value' lines, but holds {root.Description}."
            );
        }
        catch (RefusalException refusal)
        {
            faults.Add(refusal.Kind, latest, refusal.Message);
        }
        catch (Exception e) when (e is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            var marked = e as YamlException;
            var (place, message) = SyntaxAdvice.For(text, marked is { Start.Line: > 0 } ? PlaceOf(marked.Start) : latest, marked?.Message);
            faults.Add(FaultKind.Syntax, place, message);
        }

        return null;
    }

    private Node? Document()
    {
        Node? root = null;
        parser.Consume<Events.StreamStart>();
        while (parser.TryConsume<Events.DocumentStart>(out _))
        {
            var node = Value(1);
            parser.Consume<Events.DocumentEnd>();
            if (root is null or Scalar { IsBlank: true })
            {
                root = node;
            }
            else if (node is not Scalar { IsBlank: true })
            {
                faults.Add(
                    FaultKind.Syntax,
                    node.Place,
                    "A second document starts here. Remove the '---' above it, or move it to a file of its own."
                );
            }
        }

        return root;
    }

    private Node Value(int depth)
    {
        var next = parser.Consume<Events.ParsingEvent>();
        var place = latest = PlaceOf(next.Start);
        if (next is Events.AnchorAlias alias)
        {
            if (!anchors.TryGetValue(alias.Value.Value, out var anchored))
            {
                throw new RefusalException(
                    FaultKind.Syntax,
                    $"The alias *{alias.Value} has no anchor &{alias.Value} above it. {Wording.Suggest(alias.Value.Value, anchors.Keys)}"
                );
            }

            Grow(anchored.Size, depth + anchored.Height);
            return anchored.Node;
        }

        var (sizeBefore, deepestBefore) = (size, deepest);
        deepest = 0;
        Grow(1, depth);
        Node node = next switch
        {
            Events.Scalar scalar => new Scalar(place, scalar.Value.Trim()),
            Events.SequenceStart => SequenceAt(place, depth),
            Events.MappingStart => MappingAt(place, depth),
            _ => throw new InvalidOperationException(),
        };
        var start = (Events.NodeEvent)next;
        if (!start.Tag.IsEmpty)
        {
            node = Tagged(node, start.Tag.Value);
        }

        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = (node, size - sizeBefore, deepest - depth);
        }

        if (anchors.Count > Limits.Anchors)
        {
            throw new RefusalException(FaultKind.PastLimit, Invariant($"The file has more anchors than the limit of {Limits.Anchors:N0}."));
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private Node Tagged(Node node, string tag)
    {
        if (tag is "!replace" or "!remove")
        {
            return node with { Override = tag == "!replace" ? Override.Replace : Override.Remove };
        }

        if (tag.Replace("tag:yaml.org,2002:", "") is not ("str" or "int" or "float" or "map" or "seq" or "merge" or "!"))
        {
            faults.Add(FaultKind.Syntax, node.Place, $"The tag {Wording.Quote(tag)} is not known. The tags are !replace and !remove.");
        }

        return node;
    }

    private Sequence SequenceAt(Place place, int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(Value(depth + 1));
        }

        if (items.Find(item => item.Override == Override.Remove) is { } removed)
        {
            faults.Add(
                FaultKind.Syntax,
                removed.Place,
                "!remove takes a key away, and cannot take an item from a list. Write the whole list."
            );
        }

        return new(place, items);
    }

    private Mapping MappingAt(Place place, int depth)
    {
        var pairs = new List<Pair>();
        var merged = new List<Node>();
        var keys = new Dictionary<string, Place>();
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var (key, value) = (Value(depth + 1), Value(depth + 1));
            if (key is not Scalar { IsBlank: false } name)
            {
                faults.Add(FaultKind.Syntax, key.Place, $"A key must be a name, but this is {key.Description}.");
            }
            else if (name.Text == "<<")
            {
                merged.AddRange(value is Sequence several ? several.Items : [value]);
            }
            else if (keys.TryGetValue(name.Text, out var first))
            {
                faults.Add(
                    FaultKind.Repeated,
                    key.Place,
                    Invariant($"The key {name.Description} is on line {first.Line} and again on line {key.Place.Line}. Keep one.")
                );
            }
            else
            {
                keys.Add(name.Text, key.Place);
                pairs.Add(new(name, value is Scalar { IsBlank: true } ? value with { Place = key.Place } : value));
            }
        }

        // A key written out wins over a merged one, whether it stands above or below the merge.
        foreach (var source in merged)
        {
            if (source is not Mapping)
            {
                faults.Add(FaultKind.Syntax, source.Place, $"'<<' merges a mapping, but this is {source.Description}.");
            }

            foreach (var pair in ((source as Mapping)?.Pairs ?? []).Where(pair => !keys.ContainsKey(pair.Key.Text)))
            {
                keys.Add(pair.Key.Text, pair.Key.Place);
                pairs.Add(pair);
            }
        }

        return new(place, pairs);
    }

    private void Grow(int values, int depth)
    {
        deepest = Math.Max(deepest, depth);
        if (depth > Limits.Nesting)
        {
            throw new RefusalException(
                FaultKind.PastLimit,
                Invariant($"The file is nested more than {Limits.Nesting} levels deep, which is the limit.")
            );
        }

        if ((size += values) > Limits.YamlValues)
        {
            throw TooManyValues();
        }
    }

    private static RefusalException TooManyValues() =>
        new(
            FaultKind.PastLimit,
            Invariant(
                $"The file holds more than the limit of {Limits.YamlValues:N0} lines, keys and values, with its aliases expanded and the files that extend it."
            )
        );

    private Place PlaceOf(Mark mark) => new(path, (int)mark.Line, (int)mark.Column);

    private sealed class RefusalException(FaultKind kind, string message) : Exception(message)
    {
        public FaultKind Kind => kind;
    }
}

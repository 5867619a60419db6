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
    private const string TabsBeforeCommentOrLineEnd = @"^(?> *\t[ \t]*)(?=#|$)";

    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<string, Anchored> anchors = [];

    // Where the last node started, which is blamed for a fault that has no place of its own.
    private Place latest = Place.StartOf(path);

    // An alias counts as all that it stands for, both in the number of values and in the depth.
    private int valueCount;
    private int deepest;

    /// <summary>The file's top-level mapping, or null after a fault that leaves nothing to read.</summary>
    public static Mapping? Read(SourceFiles files, string path, Place namedAt, FaultList faults)
    {
        var valuesRead = 0;
        return Read(files, path, namedAt, faults, ref valuesRead);
    }

    /// <summary>Reads one of several files that are held together, and so share the limit on values.</summary>
    public static Mapping? Read(SourceFiles files, string path, Place namedAt, FaultList faults, ref int valuesRead)
    {
        if (files.Open(path, namedAt, Limits.YamlBytes, faults) is not { } bytes)
        {
            return null;
        }

        if (TextDecoding.Decode(bytes, path, faults) is not { } text)
        {
            return null;
        }

        var reader = new YamlParser(WithPlainSpaces(text), path, faults) { valueCount = valuesRead };
        var root = reader.Parse();
        valuesRead = reader.valueCount;
        return root;
    }

    // Pasted text has non-breaking spaces, which YAML takes for letters, and the parser refuses a tab even on an empty line.
    private static string WithPlainSpaces(string text)
    {
        var spaced = text.Replace('\u00A0', ' ');
        var hasTabs = spaced.IndexOf('\t') >= 0;
        return hasTabs ? Regex.Replace(spaced, TabsBeforeCommentOrLineEnd, "", RegexOptions.Multiline) : spaced;
    }

    private Mapping? Parse()
    {
        // Counting separators refuses a flood of values long before parsing them would.
        var separators = text.Count(c => c is ',' or ':' or '\n');
        if (valueCount + separators > Limits.YamlValues)
        {
            faults.TooManyYamlValues(latest);
            return null;
        }

        try
        {
            return AsRoot(ReadDocuments());
        }
        catch (GaveUpException)
        {
            return null;
        }
        catch (YamlException e)
        {
            var reported = e.Start.Line > 0 ? PlaceOf(e.Start) : latest;
            SyntaxAdvice.Report(text, reported, e.Message, faults);
            return null;
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException or OverflowException)
        {
            SyntaxAdvice.Report(text, latest, parserMessage: null, faults);
            return null;
        }
    }

    private Mapping? AsRoot(Node? document)
    {
        if (document is null or Scalar { IsBlank: true })
        {
            faults.EmptyYaml(document?.Place ?? latest);
        }
        else if (document is not Mapping)
        {
            faults.RootIsNoMapping(document);
        }

        return document as Mapping;
    }

    // A stray '---' makes a blank document, which does no harm. The first that is not blank is the one that counts.
    private Node? ReadDocuments()
    {
        Node? root = null;
        parser.Consume<Events.StreamStart>();
        while (parser.TryConsume<Events.DocumentStart>(out _))
        {
            var document = ReadNode(depth: 1);
            parser.Consume<Events.DocumentEnd>();
            if (root is null or Scalar { IsBlank: true })
            {
                root = document;
            }
            else if (document is not Scalar { IsBlank: true })
            {
                faults.SecondDocument(document.Place);
            }
        }

        return root;
    }

    private Node ReadNode(int depth)
    {
        var start = parser.Consume<Events.ParsingEvent>();
        latest = PlaceOf(start.Start);
        return start switch
        {
            Events.AnchorAlias alias => Resolve(alias.Value.Value, depth),
            Events.NodeEvent written => ReadWritten(written, depth),
            _ => throw new InvalidOperationException(),
        };
    }

    private Node Resolve(string alias, int depth)
    {
        if (!anchors.TryGetValue(alias, out var anchored))
        {
            faults.AliasWithoutAnchor(latest, alias, anchors.Keys);
            throw new GaveUpException();
        }

        CountTowardsLimits(anchored.ValueCount, depth + anchored.Height);
        return anchored.Node;
    }

    // Measures the node as it is read, in case it has an anchor.
    private Node ReadWritten(Events.NodeEvent start, int depth)
    {
        var countBefore = valueCount;
        var deepestBefore = deepest;
        deepest = 0;
        CountTowardsLimits(values: 1, depth);

        var node = ReadContent(start, depth);
        if (!start.Tag.IsEmpty)
        {
            node = Tagged(node, start.Tag.Value);
        }

        if (!start.Anchor.IsEmpty)
        {
            AddAnchor(start.Anchor.Value, new(node, ValueCount: valueCount - countBefore, Height: deepest - depth));
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private Node ReadContent(Events.NodeEvent start, int depth)
    {
        var place = PlaceOf(start.Start);
        return start switch
        {
            Events.Scalar scalar => new Scalar(place, scalar.Value.Trim()),
            Events.SequenceStart => ReadSequence(place, depth),
            Events.MappingStart => ReadMapping(place, depth),
            _ => throw new InvalidOperationException(),
        };
    }

    private Sequence ReadSequence(Place place, int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        if (items.Find(item => item.Override == Override.Remove) is { } removed)
        {
            faults.RemoveInList(removed.Place);
        }

        return new(place, items);
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        var mapping = new MappingBuilder(place, faults);
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var key = ReadNode(depth + 1);
            var value = ReadNode(depth + 1);
            mapping.Add(key, value);
        }

        return mapping.Build();
    }

    private Node Tagged(Node node, string tag)
    {
        if (tag == "!replace")
        {
            return node with { Override = Override.Replace };
        }

        if (tag == "!remove")
        {
            return node with { Override = Override.Remove };
        }

        if (!IsStandardTag(tag))
        {
            faults.UnknownTag(node.Place, tag);
        }

        return node;
    }

    private static bool IsStandardTag(string tag) =>
        tag.Replace("tag:yaml.org,2002:", "") is "str" or "int" or "float" or "map" or "seq" or "merge" or "!";

    private void AddAnchor(string name, Anchored anchored)
    {
        anchors[name] = anchored;
        if (anchors.Count > Limits.Anchors)
        {
            faults.TooManyAnchors(latest);
            throw new GaveUpException();
        }
    }

    private void CountTowardsLimits(int values, int depth)
    {
        deepest = Math.Max(deepest, depth);
        if (depth > Limits.Nesting)
        {
            faults.NestedTooDeeply(latest);
            throw new GaveUpException();
        }

        valueCount += values;
        if (valueCount > Limits.YamlValues)
        {
            faults.TooManyYamlValues(latest);
            throw new GaveUpException();
        }
    }

    private Place PlaceOf(Mark mark) => new(path, (int)mark.Line, (int)mark.Column);

    /// <summary>A node with an anchor, the values that it holds, and the levels of nesting below it.</summary>
    private readonly record struct Anchored(Node Node, int ValueCount, int Height);

    /// <summary>Leaves the parsing, after a fault has said why.</summary>
    private sealed class GaveUpException : Exception;
}

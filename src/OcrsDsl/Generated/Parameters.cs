using System.ComponentModel;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Generated;

/// <summary>For generated code: the values that a scenario gives one parameter of a rule.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Parameters
{
    // In place of a position: the parameter has no such index, or the value holds for all of them.
    private const int Any = -1;

    private readonly ModelBuilder model;
    private readonly Family family;
    private readonly double fallback;
    private readonly Dictionary<(int Member, int Subject), RuleValue> values = [];

    // Which of the indices is the port, lane or group, which the period or season, and which the member of a set.
    private readonly int subjectIndex;
    private readonly int timeIndex;
    private readonly int memberIndex;

    internal Parameters(ModelBuilder model, Family family, IEnumerable<RuleValue> given, double fallback)
    {
        this.model = model;
        this.family = family;
        this.fallback = fallback;

        var sets = family.Declaration.Sets;
        subjectIndex = Array.FindIndex(sets, set => set is IndexSet.Ports or IndexSet.Lanes or IndexSet.Groups);
        timeIndex = Array.FindIndex(sets, set => set is IndexSet.Periods or IndexSet.Seasons);
        memberIndex = Array.IndexOf(sets, IndexSet.Members);
        foreach (var value in given)
        {
            values[(MemberOf(value), SubjectOf(value))] = value;
        }
    }

    internal string Name => family.Name;

    private Network Network => model.Network;

    /// <summary>The number at these indices. Where there is none it is NaN, and a row that holds it is left out.</summary>
    public double this[params ReadOnlySpan<Subscript> at]
    {
        get
        {
            var subject = subjectIndex == Any ? null : family.MemberAt(subjectIndex, at[subjectIndex].Position);
            if (Find(at) is not { Numbers: { } numbers } found)
            {
                return double.IsNaN(fallback) ? model.Reads.NoteGap(this, subject) : fallback;
            }

            model.Reads.NoteValue(this, subject, isForAll: found.Key is []);
            return numbers.Count == 1 ? numbers[0] : numbers[at[timeIndex].Position];
        }
    }

    /// <summary>The flag at these indices, or false.</summary>
    public bool Flag(params ReadOnlySpan<Subscript> at) => Find(at)?.Numbers is [not 0];

    /// <summary>The choice at these indices, or the first that its enum declares.</summary>
    public T Choice<T>(params ReadOnlySpan<Subscript> at)
        where T : struct, Enum
    {
        // Reflection lists an enum's members as they were declared, which is the order of the traits.
        var choices = ParameterTraits.ValuesOf(family.Declaration.Traits, ParameterTraits.Choice).ToList();
        var position = Find(at)?.Words is [var word] ? choices.IndexOf(word) : 0;
        var members = typeof(T).GetFields().Where(field => field.IsLiteral).OrderBy(field => field.MetadataToken);
        return (T)members.ElementAt(position).GetValue(null)!;
    }

    /// <summary>The port at these indices, or null.</summary>
    public Port? Port(params ReadOnlySpan<Subscript> at) => Ports(at) is [var port] ? port : null;

    /// <summary>The lane at these indices, or null.</summary>
    public Lane? Lane(params ReadOnlySpan<Subscript> at) => Lanes(at) is [var lane] ? lane : null;

    /// <summary>The numbers at these indices, if any.</summary>
    public IReadOnlyList<double> Numbers(params ReadOnlySpan<Subscript> at) => Find(at)?.Numbers ?? [];

    /// <summary>The whole numbers at these indices, if any.</summary>
    public IReadOnlyList<int> WholeNumbers(params ReadOnlySpan<Subscript> at) => [.. Numbers(at).Select(number => (int)number)];

    /// <summary>The ports at these indices, if any.</summary>
    public IReadOnlyList<Port> Ports(params ReadOnlySpan<Subscript> at) => [.. WordsAt(at).Select(code => Network.Port(code))];

    /// <summary>The lanes at these indices, if any.</summary>
    public IReadOnlyList<Lane> Lanes(params ReadOnlySpan<Subscript> at) =>
        [.. WordsAt(at).Chunk(2).Select(ends => Network.Lane(ends[0], ends[1]))];

    private IReadOnlyList<string> WordsAt(ReadOnlySpan<Subscript> at) => Find(at)?.Words ?? [];

    private RuleValue? Find(ReadOnlySpan<Subscript> at)
    {
        // This throws for a period outside the horizon.
        _ = family.KeyOf(at);

        var member = memberIndex == Any ? Any : at[memberIndex].Position;
        var subject = subjectIndex == Any ? Any : at[subjectIndex].Position;
        return values.GetValueOrDefault((member, subject)) ?? values.GetValueOrDefault((member, Any));
    }

    private int MemberOf(RuleValue value) =>
        value.Member is { } name ? model.MembersOf(family.Declaration.MemberTypes[0]).First(member => member.Name == name).Index : Any;

    private int SubjectOf(RuleValue value) =>
        value.Key switch
        {
            [var origin, var destination] => Network.Lane(origin, destination).Index,
            [var name] when family.Declaration.Sets[subjectIndex] == IndexSet.Groups => Network.Group(name).Index,
            [var code] => Network.Port(code).Index,
            _ => Any,
        };
}

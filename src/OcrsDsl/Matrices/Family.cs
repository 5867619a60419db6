using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>The variables or rows of one declaration in one network. Each has a key: its indices as one number.</summary>
internal sealed class Family
{
    // Keys are ints, and a variable keeps an array with a place for each.
    private const int MostMembers = 200_000_000;

    private readonly Network network;
    private readonly int[] sizes;
    private readonly Dictionary<string, Family> suffixed = [];

    public Family(Declaration declaration, Network network)
        : this(declaration, network, declaration.Name) { }

    private Family(Declaration declaration, Network network, string name)
    {
        this.network = network;
        Declaration = declaration;
        Name = name;
        sizes = Array.ConvertAll(declaration.Sets, SizeOf);
        Count = CountMembers();
    }

    public Declaration Declaration { get; }

    public string Name { get; }

    public int Count { get; }

    /// <summary>Whether the language added it to linearise a declaration.</summary>
    public bool IsHelper { get; private init; }

    /// <summary>The family of helper variables or extra rows that the language adds for this one.</summary>
    public Family Suffixed(string suffix)
    {
        if (!suffixed.TryGetValue(suffix, out var family))
        {
            family = new Family(Declaration, network, $"{Name}.{suffix}") { IsHelper = true };
            suffixed[suffix] = family;
        }

        return family;
    }

    public int KeyOf(ReadOnlySpan<Subscript> at)
    {
        var key = 0;
        for (var i = 0; i < at.Length; i++)
        {
            // Only a period can lie outside its set. As an unsigned number, a negative position is past the end too.
            var position = at[i].Position;
            if ((uint)position >= (uint)sizes[i])
            {
                throw OutsideHorizon(period: position + 1);
            }

            key = (key * sizes[i]) + position;
        }

        return key;
    }

    /// <summary>The last period among a key's indices, or 0 if there is none.</summary>
    public int PeriodOf(int key)
    {
        for (var i = sizes.Length - 1; i >= 0; i--)
        {
            if (Declaration.Sets[i] == IndexSet.Periods)
            {
                return (key % sizes[i]) + 1;
            }

            key /= sizes[i];
        }

        return 0;
    }

    /// <summary>The ports, lanes, periods and groups of a key.</summary>
    public object[] IndicesOf(int key)
    {
        var indices = new object[sizes.Length];
        for (var i = sizes.Length - 1; i >= 0; i--)
        {
            indices[i] = MemberOf(Declaration.Sets[i], key % sizes[i]);
            key /= sizes[i];
        }

        return indices;
    }

    private int SizeOf(IndexSet set) =>
        set switch
        {
            IndexSet.Ports => network.Ports.Count,
            IndexSet.Lanes => network.Lanes.Count,
            IndexSet.Periods => network.Periods.Count,
            _ => network.Groups.Count,
        };

    private object MemberOf(IndexSet set, int position) =>
        set switch
        {
            IndexSet.Ports => network.Ports[position],
            IndexSet.Lanes => network.Lanes[position],
            IndexSet.Periods => network.Periods[position],
            _ => network.Groups[position],
        };

    private int CountMembers()
    {
        // Counted as a double, which cannot overflow.
        var count = sizes.Aggregate(1.0, (product, size) => product * size);
        if (count > MostMembers)
        {
            throw ModelFaults.TooManyMembers(Name, count, MostMembers);
        }

        return (int)count;
    }

    private ModelException OutsideHorizon(int period) =>
        period < 1 && Declaration.Role == Role.Variable
            ? ModelFaults.VariableReadBeforeStart(Name, period, network.Periods.Count)
            : ModelFaults.ReadOutsideHorizon(Name, period, network.Periods.Count);
}

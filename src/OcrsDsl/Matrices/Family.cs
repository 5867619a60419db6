using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>The variables or rows of one declaration in one layer. Each has a key: its indices as one number.</summary>
internal sealed class Family
{
    // Keys are ints, and a variable keeps an array with a place for each.
    private const int MostMembers = 200_000_000;

    private readonly Network network;
    private readonly IReadOnlyList<SetMember>[] ownSets;

    // What each index ranges over; null for the periods, which are values.
    private readonly IReadOnlyList<object>?[] sets;
    private readonly int[] sizes;
    private readonly Dictionary<string, Family> suffixed = [];

    /// <param name="declaration">The declaration.</param>
    /// <param name="layer">The layer.</param>
    /// <param name="ownSets">The members of each of its indices that ranges over a rule's own set.</param>
    public Family(Declaration declaration, Network layer, IReadOnlyList<SetMember>[] ownSets)
        : this(declaration, layer, ownSets, declaration.Name, layer.Type) { }

    private Family(Declaration declaration, Network network, IReadOnlyList<SetMember>[] ownSets, string name, ContainerType? type)
    {
        this.network = network;
        this.ownSets = ownSets;
        Declaration = declaration;
        Name = name;
        Type = type;
        NameInModel = type is null ? name : $"{name}[{type.Name}]";

        var unplaced = new Queue<IReadOnlyList<SetMember>>(ownSets);
        sets = Array.ConvertAll(declaration.Sets, set => set == IndexSet.Members ? unplaced.Dequeue() : MembersOf(set));
        sizes = Array.ConvertAll(sets, set => set?.Count ?? network.Periods.Count);
        Count = CountMembers();
    }

    public Declaration Declaration { get; }

    public string Name { get; }

    /// <summary>The container type of its layer; null if there are no types, or if its rows are for all of them.</summary>
    public ContainerType? Type { get; }

    /// <summary>Its name with its type, which no other family of the model has.</summary>
    public string NameInModel { get; }

    public int Count { get; }

    /// <summary>Whether the language added it to linearise a declaration.</summary>
    public bool IsHelper { get; private init; }

    /// <summary>The family of helper variables or extra rows that the language adds for this one.</summary>
    public Family Suffixed(string suffix)
    {
        if (!suffixed.TryGetValue(suffix, out var family))
        {
            family = new Family(Declaration, network, ownSets, $"{Name}.{suffix}", Type) { IsHelper = true };
            suffixed[suffix] = family;
        }

        return family;
    }

    public Family ForAllTypes() => new(Declaration, network, ownSets, Name, type: null);

    /// <summary>Whether a key means the same in the family of another layer, which may have other groups, or other members in its sets.</summary>
    public bool HasMembersOf(Family other) => NamesThatMayDiffer().SequenceEqual(other.NamesThatMayDiffer());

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

    /// <summary>The indices of a key, as the declaration's method takes them.</summary>
    public object[] DeclaredIndicesOf(int key)
    {
        var indices = new object[sizes.Length];
        for (var i = sizes.Length - 1; i >= 0; i--)
        {
            indices[i] = MemberAt(i, key % sizes[i]);
            key /= sizes[i];
        }

        return indices;
    }

    /// <summary>The indices of a key as they are shown: with the type before the time, and without a season that has no name.</summary>
    public object[] IndicesOf(int key)
    {
        var declared = DeclaredIndicesOf(key);
        if (Type is null && !Declaration.Sets.Contains(IndexSet.Seasons))
        {
            return declared;
        }

        var shown = declared.Where(index => index is not Season { IsNamed: false }).ToList();
        if (Type is not null)
        {
            var time = shown.FindIndex(index => index is Period or Season);
            shown.Insert(time < 0 ? shown.Count : time, Type);
        }

        return [.. shown];
    }

    public object MemberAt(int index, int position) => sets[index]?[position] ?? network.Periods[position];

    private IReadOnlyList<object>? MembersOf(IndexSet set) =>
        set switch
        {
            IndexSet.Ports => network.Ports,
            IndexSet.Lanes => network.Lanes,
            IndexSet.Groups => network.Groups,
            IndexSet.Seasons => network.Seasons,
            _ => null,
        };

    private IEnumerable<(int Index, string? Name)> NamesThatMayDiffer() =>
        from index in Enumerable.Range(0, sets.Length)
        where Declaration.Sets[index] is IndexSet.Members or IndexSet.Groups
        from member in sets[index]!
        select (index, member.ToString());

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

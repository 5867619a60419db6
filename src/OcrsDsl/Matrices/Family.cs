using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>The variables or rows of one declaration in one network. Each has a key: its indices as one number.</summary>
internal sealed class Family
{
    private const int MostMembers = 200_000_000;

    private readonly Network network;
    private readonly int[] sizes;
    private readonly Dictionary<string, Family> suffixed = [];

    public Family(Declaration declaration, Network network, string? name = null)
    {
        (Declaration, this.network, Name) = (declaration, network, name ?? declaration.Name);
        sizes = Array.ConvertAll(declaration.Sets, set => set switch
            {
                IndexSet.Ports => network.Ports.Count,
                IndexSet.Lanes => network.Lanes.Count,
                IndexSet.Periods => network.Periods.Count,
                _ => network.Groups.Count,
            });
        var count = sizes.Aggregate(1.0, (product, size) => product * size);
        Count =
            count <= MostMembers
                ? (int)count
                : throw new ModelException(Invariant($"'{Name}' would have {count:N0} members, past the limit of {MostMembers:N0}."));
    }

    public Declaration Declaration { get; }

    public string Name { get; }

    public int Count { get; }

    /// <summary>Whether the language added it to linearise a declaration.</summary>
    public bool IsHelper => !ReferenceEquals(Name, Declaration.Name);

    /// <summary>The family of helper variables or extra rows that the language adds for this one.</summary>
    public Family Suffixed(string suffix) =>
        suffixed.TryGetValue(suffix, out var family) ? family : suffixed[suffix] = new(Declaration, network, $"{Name}.{suffix}");

    public int KeyOf(ReadOnlySpan<Subscript> at)
    {
        var key = 0;
        for (var i = 0; i < at.Length; i++)
        {
            key = (uint)at[i].Position < (uint)sizes[i] ? (key * sizes[i]) + at[i].Position : throw Outside(at[i].Position + 1);
        }

        return key;
    }

    /// <summary>The last period among a key's indices, or 0 if there is none.</summary>
    public int PeriodOf(int key)
    {
        for (var i = sizes.Length - 1; i >= 0; key /= sizes[i--])
        {
            if (Declaration.Sets[i] == IndexSet.Periods)
            {
                return (key % sizes[i]) + 1;
            }
        }

        return 0;
    }

    /// <summary>The ports, lanes, periods and groups of a key.</summary>
    public object[] IndicesOf(int key)
    {
        var indices = new object[sizes.Length];
        for (var i = sizes.Length - 1; i >= 0; i--)
        {
            (key, var position) = Math.DivRem(key, sizes[i]);
            indices[i] = Declaration.Sets[i] switch
            {
                IndexSet.Ports => network.Ports[position],
                IndexSet.Lanes => network.Lanes[position],
                IndexSet.Periods => network.Periods[position],
                _ => network.Groups[position],
            };
        }

        return indices;
    }

    private ModelException Outside(int period) =>
        new(
            Invariant(
                $"'{Name}' is read in period {period}, outside 1 to {network.Periods.Count}. Return null for such periods{(period < 1 && Declaration.Role == Role.Variable ? ", or say what it is with BeforeStart" : "")}."
            )
        );
}

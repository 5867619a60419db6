namespace OcrsDsl.Solvers;

/// <summary>Random changes to a pattern, each along one chain of periods.</summary>
internal sealed class PatternMoves(Switch[] switches)
{
    private readonly int[][] chains =
    [
        .. Enumerable
            .Range(0, switches.Length)
            .GroupBy(i => switches[i].Chain)
            .Select(chain => chain.OrderBy(i => switches[i].Period).ToArray()),
    ];

    // A seeded Random gives the same numbers in every release of .NET.
    private readonly Random random = new(1);

    public int Chains => chains.Length;

    public bool[] Near(Pattern pattern)
    {
        bool[] on = [.. pattern.On];
        var chain = chains[random.Next(chains.Length)];
        for (var tries = 0; tries < 3 && !chain.Any(i => on[i]); tries++)
        {
            chain = chains[random.Next(chains.Length)];
        }

        var (from, length, shift) = (random.Next(chain.Length), 1 + random.Next(3), (2 * random.Next(2)) - 1);
        switch (random.Next(-9, 8))
        {
            case < 3:
                // What moving the threshold would do: the switches nearest to it change sides together.
                var side = random.Next(4) > 0;
                foreach (
                    var i in chain
                        .Where(i => pattern.On[i] == side && random.Next(5) > 0)
                        .OrderBy(i => pattern.Room[i])
                        .Take(1 + random.Next(Math.Max(2, chain.Length / 6)))
                )
                {
                    on[i] = !on[i];
                }

                break;
            case 3:
                on[chain[from]] = !on[chain[from]];
                break;
            case 4:
                var end = shift > 0 ? from % 3 % chain.Length : chain.Length - 1 - (from % 3 % chain.Length);
                on[chain[end]] = !on[chain[end]];
                break;
            case < 7:
                var changes = Enumerable
                    .Range(1, chain.Length - 1)
                    .Where(k => pattern.On[chain[k]] != pattern.On[chain[k - 1]])
                    .DefaultIfEmpty(from)
                    .ToList();
                from = changes[random.Next(changes.Count)];
                for (var k = Math.Max(0, from - 1); k < Math.Min(chain.Length, length == 3 ? chain.Length : from + length); k++)
                {
                    on[chain[k]] = pattern.On[chain[Math.Clamp(k + shift, 0, chain.Length - 1)]];
                }

                break;
            default:
                Regular(on, chain, every: random.Next(Math.Max(3, chain.Length / 4)));
                break;
        }

        return on;
    }

    /// <summary>The loss to accept in one step, as a multiple of the heat.</summary>
    public double Tolerance() => 4 * random.NextDouble() * random.NextDouble();

    // On in every so many periods from an early one, or never.
    private void Regular(bool[] on, int[] chain, int every)
    {
        var first = random.Next(3 + every);
        for (var k = 0; k < chain.Length; k++)
        {
            on[chain[k]] = every > 0 && k >= first && (k - first) % every == 0;
        }
    }
}

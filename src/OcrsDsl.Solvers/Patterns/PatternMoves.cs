namespace OcrsDsl.Solvers;

/// <summary>Random changes to a pattern, each along one chain of periods. The order of the draws decides the plan.</summary>
internal sealed class PatternMoves(Switch[] switches)
{
    // A seeded Random gives the same numbers in every release of .NET.
    private const int Seed = 1;

    // A chain with no switch on has little to change, so another is drawn, up to this many times.
    private const int MostRedraws = 3;

    // One threshold move in this many turns switches on. The rest turn them off, which drops the rows that they force.
    private const int TurnOnOneIn = 4;

    // One switch in this many sits a threshold move out, so that the same pattern has many neighbours.
    private const int SpareOneIn = 5;

    // A threshold move changes at most one switch in this many of its chain, so that the pattern stays near.
    private const int ChainPerThresholdMove = 6;

    // Even a short chain can have this many changed, since one switch alone often cannot change.
    private const int LeastThresholdLimit = 2;

    // This many periods at each end of the horizon differ from the rest, and so get moves of their own.
    private const int EdgePeriods = 3;

    // A shift runs one or two periods past a change. A length drawn as this runs to the end of the chain instead.
    private const int LengthToEnd = 3;

    // A regular pattern repeats at least this many times along its chain, or it would not be a rhythm.
    private const int FewestRepeats = 4;

    // Even a short chain has this many rhythms to draw from: never, always, and every other period.
    private const int FewestRhythms = 3;

    // The product of two uniform draws has a mean of a quarter, so this makes the mean loss accepted one heat.
    private const double MostAcceptedHeats = 4;

    // Moves are drawn evenly from this list. Most mimic a moved threshold, since a policy's switches follow from one.
    private static readonly Move[] Moves =
    [
        .. Enumerable.Repeat(Move.MoveThreshold, 12),
        Move.FlipOne,
        Move.FlipAtEdge,
        Move.Shift,
        Move.Shift,
        Move.MakeRegular,
    ];

    private readonly int[][] chains = ChainsOf(switches);
    private readonly Random random = new(Seed);

    private enum Move
    {
        MoveThreshold,
        FlipOne,
        FlipAtEdge,
        Shift,
        MakeRegular,
    }

    public int ChainCount => chains.Length;

    public bool[] Near(Pattern pattern)
    {
        var chain = DrawChain(pattern);
        var place = random.Next(chain.Length);
        var length = 1 + random.Next(LengthToEnd);
        var direction = random.Next(2) == 0 ? -1 : 1;
        var move = Moves[random.Next(Moves.Length)];
        return move switch
        {
            Move.MoveThreshold => MoveThreshold(pattern, chain),
            Move.FlipOne => pattern.Flipping([chain[place]]),
            Move.FlipAtEdge => FlipAtEdge(pattern, chain, place, atStart: direction > 0),
            Move.Shift => Shift(pattern, chain, place, length, direction),
            _ => MakeRegular(pattern, chain),
        };
    }

    /// <summary>The loss to accept in one step, as a multiple of the heat.</summary>
    public double DrawAcceptedHeats() => MostAcceptedHeats * random.NextDouble() * random.NextDouble();

    /// <summary>The switches of each chain, in order of period.</summary>
    private static int[][] ChainsOf(Switch[] switches)
    {
        var chains = Enumerable.Range(0, switches.Length).GroupBy(i => switches[i].Chain);
        return [.. chains.Select(chain => chain.OrderBy(i => switches[i].Period).ToArray())];
    }

    private static bool[] FlipAtEdge(Pattern pattern, int[] chain, int place, bool atStart)
    {
        var fromEdge = place % EdgePeriods;
        var flipped = atStart ? chain[fromEdge] : chain[^(1 + fromEdge)];
        return pattern.Flipping([flipped]);
    }

    private int[] DrawChain(Pattern pattern)
    {
        var chain = chains[random.Next(chains.Length)];
        for (var redraws = 0; redraws < MostRedraws && !chain.Any(i => pattern.On[i]); redraws++)
        {
            chain = chains[random.Next(chains.Length)];
        }

        return chain;
    }

    private bool HappensOneIn(int times) => random.Next(times) == 0;

    // What moving the threshold would do: the switches nearest to it change sides together.
    private bool[] MoveThreshold(Pattern pattern, int[] chain)
    {
        var turnsOn = HappensOneIn(TurnOnOneIn);
        var mostChanged = Math.Max(LeastThresholdLimit, chain.Length / ChainPerThresholdMove);
        var count = 1 + random.Next(mostChanged);

        var candidates = new List<int>();
        foreach (var i in chain)
        {
            if (pattern.On[i] != turnsOn && !HappensOneIn(SpareOneIn))
            {
                candidates.Add(i);
            }
        }

        int[] nearest = [.. candidates.OrderBy(i => pattern.Room[i]).Take(count)];
        return pattern.Flipping(nearest);
    }

    // Around a place where the chain changes sides, each switch takes the setting of its neighbour in one direction.
    private bool[] Shift(Pattern pattern, int[] chain, int placeIfNoChange, int length, int direction)
    {
        var changes = Enumerable.Range(1, chain.Length - 1).Where(k => pattern.On[chain[k]] != pattern.On[chain[k - 1]]);
        var places = changes.DefaultIfEmpty(placeIfNoChange).ToList();
        var place = places[random.Next(places.Count)];
        var first = Math.Max(0, place - 1);
        var end = length == LengthToEnd ? chain.Length : Math.Min(chain.Length, place + length);

        bool[] on = [.. pattern.On];
        for (var k = first; k < end; k++)
        {
            var neighbour = Math.Clamp(k + direction, 0, chain.Length - 1);
            on[chain[k]] = pattern.On[chain[neighbour]];
        }

        return on;
    }

    // On in every so many periods from an early one, or never.
    private bool[] MakeRegular(Pattern pattern, int[] chain)
    {
        var every = random.Next(Math.Max(FewestRhythms, chain.Length / FewestRepeats));
        var first = random.Next(EdgePeriods + every);

        bool[] on = [.. pattern.On];
        for (var k = 0; k < chain.Length; k++)
        {
            on[chain[k]] = every > 0 && k >= first && (k - first) % every == 0;
        }

        return on;
    }
}

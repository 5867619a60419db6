namespace OcrsDsl.Solvers;

/// <summary>
/// Searches which switches are on. With the pattern held the model is a linear program, solved again from its
/// last basis in a few steps, so thousands of patterns cost less than the root of a general search.
/// </summary>
internal sealed class PatternSearch(Model model, PatternProgram program, Incumbent best, Budget budget)
{
    private readonly Switch[] switches = program.Switches;

    private bool IsOver => best.IsProved || budget.IsInterrupted;

    private bool ShouldStop => best.IsProved || budget.IsSpent;

    /// <summary>Tries the natural patterns, given the values of the relaxed program, and improves them, the best first.</summary>
    /// <param name="relaxed">Those values.</param>
    /// <param name="isThorough">Whether there is work enough for improving more than the best start.</param>
    public void Start(double[] relaxed, bool isThorough)
    {
        var found = new List<Pattern?>();
        foreach (var on in Seeds(relaxed).TakeWhile(_ => !IsOver))
        {
            var floor = isThorough ? null : program.Best?.Profit;
            found.Add(program.Try(on, floor ?? double.NegativeInfinity));
        }

        // At given levels the other seeds can be several percent worse, so this one is worth its cost even at a small effort.
        var needsForwardPass = program.Best is null || !budget.IsSpent;
        if (needsForwardPass && !IsOver && new ForwardPass(model.Columns, program).Run() is { } simulated)
        {
            found.Add(program.Try(simulated));
        }

        var bestFirst = found.OfType<Pattern>().Distinct().OrderByDescending(pattern => pattern.Profit);
        foreach (var pattern in isThorough ? bestFirst : bestFirst.Take(1))
        {
            Descend(pattern);
        }
    }

    /// <summary>
    /// Anneals from the best pattern in ever longer rounds, until the work is spent or a long round finds nothing.
    /// A worse pattern is accepted at first, since moving a threshold often pays only once its neighbours follow.
    /// </summary>
    public void Anneal(double work)
    {
        var workEnd = budget.Spent + work;
        var moves = new PatternMoves(switches);
        var mostIdleSteps = PatternTuning.IdleStepsPerSwitch * switches.Length;
        var mostRoundSteps = PatternTuning.MostRoundStepsPerSwitch * switches.Length;
        var roundSteps = switches.Length;
        var idleSteps = 0;
        while (program.Best is { } start && idleSteps < mostIdleSteps && MayGoOn(workEnd))
        {
            Cool(start, moves, roundSteps, workEnd);

            var hasImproved = program.Best.Profit > start.Profit + PatternTuning.LeastGain;
            idleSteps = hasImproved ? 0 : idleSteps + roundSteps;
            roundSteps = Math.Min(2 * roundSteps, mostRoundSteps);
        }
    }

    /// <summary>Solves at the pattern of some values, so that no constant's tolerance leaks into a plan.</summary>
    public void Adopt(double[] values)
    {
        var on = Array.ConvertAll(switches, each => Switch.IsOn(values[each.Column]));
        if (program.Try(on) is { } pattern)
        {
            Descend(pattern);
        }
    }

    private bool MayGoOn(double workEnd) => budget.Spent < workEnd && !ShouldStop;

    /// <summary>Those nearest to the relaxed values come first, since each is solved from the basis of the one before.</summary>
    private bool[][] Seeds(double[] relaxed)
    {
        var neededByChain = switches.Where(each => each.BreachIfOff(model.Columns, relaxed) > 0).ToLookup(each => each.Chain);
        return [OnFromFirstNeed(), OnInChainsThatNeedIt(), AllOff()];

        bool[] AllOff() => new bool[switches.Length];

        bool[] OnInChainsThatNeedIt() => Array.ConvertAll(switches, each => neededByChain.Contains(each.Chain));

        bool[] OnFromFirstNeed() => Array.ConvertAll(switches, each => neededByChain[each.Chain].Any(need => need.Period <= each.Period));
    }

    /// <summary>One round of annealing, in which the loss accepted falls to nothing.</summary>
    private void Cool(Pattern start, PatternMoves moves, int steps, double workEnd)
    {
        var heat = PatternTuning.HeatShare * Math.Abs(start.Profit) / moves.ChainCount;
        var current = start;
        for (var step = 0; step < steps && MayGoOn(workEnd); step++)
        {
            var acceptedLoss = moves.DrawAcceptedHeats() * heat * (steps - step) / steps;
            var floor = current.Profit - PatternTuning.LeastGain - acceptedLoss;
            var shaken = program.Try(moves.Near(current), floor - (PatternTuning.HeatsWonBack * heat));
            if (shaken is null)
            {
                continue;
            }

            var settled = Descend(shaken);
            if (settled.Profit >= floor)
            {
                current = settled;
            }
        }
    }

    /// <summary>Flips switches for as long as that pays.</summary>
    private Pattern Descend(Pattern pattern)
    {
        while (FirstBetterFlip(pattern) is { } better)
        {
            pattern = better;
        }

        return pattern;
    }

    // Only a switch whose condition holds the plan back can pay to flip: for the (s,S) policy, a position on the reorder point.
    private Pattern? FirstBetterFlip(Pattern pattern)
    {
        if (pattern.Pressed.Length >= PatternTuning.FewestFlippedTogether && TryFlipping(pattern, pattern.Pressed) is { } allFlipped)
        {
            return allFlipped;
        }

        foreach (var i in pattern.Pressed)
        {
            if (TryFlipping(pattern, [i]) is { } oneFlipped)
            {
                return oneFlipped;
            }
        }

        return null;
    }

    private Pattern? TryFlipping(Pattern pattern, ReadOnlySpan<int> flipped)
    {
        if (ShouldStop)
        {
            return null;
        }

        return program.Try(pattern.Flipping(flipped), floor: pattern.Profit + PatternTuning.LeastGain);
    }
}

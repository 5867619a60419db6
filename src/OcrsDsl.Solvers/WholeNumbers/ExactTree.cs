namespace OcrsDsl.Solvers;

/// <summary>
/// Branch and bound on an exact program. A general solver lets a binary be a hair from whole, and a large constant turns that
/// hair into containers. Here a switch is either held or absent, so the answer is right at any scale; but with no cuts to
/// help, it finishes only on small models.
/// </summary>
internal sealed class ExactTree
{
    // A value this near to a whole number is tried as that number first.
    private const double NearlyWhole = 1e-6;

    private static readonly ValueRange Off = new(0, 0);
    private static readonly ValueRange On = new(1, 1);

    private readonly SwitchedProgram program;
    private readonly Margins margins;
    private readonly Incumbent best;
    private readonly Budget budget;
    private readonly Func<LinearProblem, bool?> hasPlan;

    // The highest bound comes first and, among equals, the newest.
    private readonly PriorityQueue<Node, (double NegatedBound, int NegatedNumber)> open = new();
    private int nodeCount;

    // The highest bound among nodes that were set aside, which the final bound must still cover.
    private double boundSetAside = double.NegativeInfinity;

    /// <param name="program">An exact program.</param>
    /// <param name="margins">Whether plans inside the margins count.</param>
    /// <param name="best">The best plan so far.</param>
    /// <param name="budget">What may be spent.</param>
    /// <param name="hasPlan">Says whether a problem has any plan, or null if it cannot tell.</param>
    public ExactTree(SwitchedProgram program, Margins margins, Incumbent best, Budget budget, Func<LinearProblem, bool?> hasPlan)
    {
        this.program = program;
        this.margins = margins;
        this.best = best;
        this.budget = budget;
        this.hasPlan = hasPlan;
        Postpone(new Node(Parent: null, Step: default, Bound: double.PositiveInfinity));
    }

    private double Cutoff => best.Cutoff(best.GapAskedFor);

    /// <summary>Searches for at most so much work. A later call goes on from there.</summary>
    public void Search(double work)
    {
        var workEnd = budget.Spent + work;
        while (open.TryPeek(out var highest, out _) && highest.Bound > Cutoff && MayGoOn(workEnd))
        {
            Plunge(open.Dequeue(), workEnd);
            ReportBound();
        }

        program.ReleaseAll();
    }

    private bool MayGoOn(double workEnd) => budget.Spent < workEnd && !budget.IsInterrupted;

    private void ReportBound()
    {
        var highestOpen = open.TryPeek(out var highest, out _) ? highest.Bound : double.NegativeInfinity;
        best.TightenBound(Math.Max(highestOpen, boundSetAside));
    }

    // Following the nearer half down to a leaf finds plans early, and keeps each solve close to the last basis.
    private void Plunge(Node start, double workEnd)
    {
        var node = start;
        while (node is not null && MayGoOn(workEnd))
        {
            node = Visit(node);
        }

        if (node is not null)
        {
            Postpone(node);
        }
    }

    /// <summary>Solves a node, and returns the one to visit next, if there is one below it.</summary>
    private Node? Visit(Node node)
    {
        Enter(node);
        var outcome = program.Solve(margins);
        return outcome switch
        {
            Outcome.Optimal => VisitSolved(node with { Bound = Math.Min(node.Bound, program.Profit) }),
            Outcome.Infeasible => null,
            Outcome.Unbounded => VisitUnbounded(node),
            _ => budget.IsInterrupted ? node : SplitOrSetAside(node, SplitOfAnySwitch()),
        };
    }

    private Node? VisitSolved(Node node)
    {
        if (node.Bound <= Cutoff)
        {
            return SetAside(node);
        }

        double[] values = [.. program.Values];
        var split = SetSwitchesAndSplitWorst(values) ?? SplitOfMostFractional(values, NearlyWhole);
        if (split is not null)
        {
            return SplitOrSetAside(node, split);
        }

        Completion.Offer(program, values, margins, best);
        if (node.Bound <= Cutoff)
        {
            return SetAside(node);
        }

        // What looked like rounding mattered after all.
        Enter(node);
        return SplitOrSetAside(node, SplitOfMostFractional(values, tolerance: 0) ?? SplitOfAnySwitch());
    }

    // A row that is still free may be what bounds the profit. Once none is, any plan at all shows that nothing does.
    private Node? VisitUnbounded(Node node)
    {
        if (SplitOfAnySwitch() is { } split)
        {
            return SplitOrSetAside(node, split);
        }

        return hasPlan(program.NarrowedProblem()) switch
        {
            true => throw Refusals.UnboundedProfit(),
            false => null,
            null => SetAside(node),
        };
    }

    private void Enter(Node node)
    {
        var steps = new Stack<Step>();
        for (var at = node; at.Parent is not null; at = at.Parent)
        {
            steps.Push(at.Step);
        }

        program.ReleaseAll();
        foreach (var step in steps)
        {
            program.Keep(step.Column, step.Range);
        }
    }

    /// <summary>Sets each free switch to the side that the values are nearer. Null if they then break no switched row.</summary>
    private Split? SetSwitchesAndSplitWorst(double[] values)
    {
        var columns = program.Model.Columns;
        Split? worst = null;
        var worstBreach = 0.0;
        foreach (var each in program.Switches.Where(each => !program.IsHeld(each.Column)))
        {
            var breachIfOn = each.Breach(columns, values, isOn: true);
            var breachIfOff = each.Breach(columns, values, isOn: false);
            var isOn = breachIfOn < breachIfOff;
            values[each.Column] = Switch.ValueOf(isOn);

            var breach = Math.Min(breachIfOn, breachIfOff);
            if (breach > worstBreach)
            {
                worstBreach = breach;
                worst = isOn ? SplitOfSwitch(each, On, Off) : SplitOfSwitch(each, Off, On);
            }
        }

        return worst;
    }

    // A nested choice has no effect until those around it are held, so they are split first.
    private Split SplitOfSwitch(Switch chosen, ValueRange nearer, ValueRange farther)
    {
        var outermostFree = chosen.Rows[0].Guards.First(guard => !program.IsHeld(guard.Column));
        return new(outermostFree.Column, nearer, farther);
    }

    private Split? SplitOfAnySwitch() =>
        Array.Find(program.Switches, each => !program.IsHeld(each.Column)) is { } free ? new(free.Column, Off, On) : null;

    private Split? SplitOfMostFractional(double[] values, double tolerance)
    {
        Split? split = null;
        var farthest = tolerance;
        foreach (var column in program.OtherWholeColumns)
        {
            var range = program.RangeOf(column);
            var value = Math.Clamp(values[column], range.Least, range.Most);
            var nearest = Math.Round(value);
            if (Math.Abs(value - nearest) > farthest)
            {
                farthest = Math.Abs(value - nearest);
                var below = range with { Most = Math.Floor(value) };
                var above = range with { Least = Math.Ceiling(value) };
                split = nearest < value ? new(column, below, above) : new(column, above, below);
            }
        }

        return split;
    }

    private Node? SplitOrSetAside(Node node, Split? split)
    {
        if (split is null)
        {
            return SetAside(node);
        }

        Postpone(new Node(node, new(split.Column, split.Farther), node.Bound));
        return new Node(node, new(split.Column, split.Nearer), node.Bound);
    }

    private void Postpone(Node node)
    {
        nodeCount++;
        open.Enqueue(node, (-node.Bound, -nodeCount));
    }

    private Node? SetAside(Node node)
    {
        boundSetAside = Math.Max(boundSetAside, node.Bound);
        return null;
    }

    private readonly record struct Step(int Column, ValueRange Range);

    /// <summary>The plans that keep this step and those of all its parents, with a limit on their profit.</summary>
    private sealed record Node(Node? Parent, Step Step, double Bound);

    private sealed record Split(int Column, ValueRange Nearer, ValueRange Farther);
}

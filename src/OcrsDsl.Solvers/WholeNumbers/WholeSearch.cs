namespace OcrsDsl.Solvers;

/// <summary>
/// Searches a linear problem with whole columns. Patterns and dives find plans. The bound comes from a general search where
/// the numbers are of a size that it can be trusted with, and otherwise from the exact tree.
/// </summary>
internal sealed class WholeSearch : IDisposable
{
    private readonly Model model;
    private readonly LinearProblem problem;
    private readonly Margins margins;
    private readonly Incumbent best;
    private readonly Budget budget;
    private readonly bool isTrusted;
    private readonly bool startsExactly;
    private readonly double rootWork;

    private readonly SwitchedProgram program;
    private readonly PatternProgram patternProgram;
    private readonly PatternSearch patternSearch;

    private bool isThorough;

    // Made only when needed, since a large model seldom gets as far.
    private SwitchedProgram? exactProgram;
    private ExactTree? tree;

    /// <param name="model">The model.</param>
    /// <param name="problem">Its linear problem.</param>
    /// <param name="margins">Whether plans inside the margins count.</param>
    /// <param name="best">The best plan so far.</param>
    /// <param name="budget">What may be spent.</param>
    public WholeSearch(Model model, LinearProblem problem, Margins margins, Incumbent best, Budget budget)
    {
        this.model = model;
        this.problem = problem.WithWholeBounds();
        this.margins = margins;
        this.best = best;
        this.budget = budget;
        isTrusted = GeneralSearch.CanBeTrustedWith(this.problem);
        rootWork = Work.OfSearchRoot(problem);

        var hasDoubtfulConstants = model.Switched.Count > 0 && (IsSmall(problem) || StatedLimits.Doubtful(model).Any());
        startsExactly = !isTrusted || hasDoubtfulConstants;

        program = startsExactly ? ExactProgram : SwitchedProgram.WithConstants(model, this.problem, budget);
        patternProgram = new PatternProgram(program, best, budget);
        patternSearch = new PatternSearch(model, patternProgram, best, budget);
    }

    private SwitchedProgram ExactProgram => exactProgram ??= SwitchedProgram.Exact(model, problem, budget);

    private ExactTree Tree =>
        tree ??= new(ExactProgram, margins, best, budget, hasPlan: narrowed => Feasibility.HasPlan(model, narrowed, budget));

    private bool HasSwitches => program.Switches.Length > 0;

    private bool HasOtherWholeColumns => program.OtherWholeColumns.Length > 0;

    private bool IsOver => best.IsSettled || budget.IsInterrupted;

    // Whoever asks for SCIP wants to see what SCIP does, for as long as its answer can be believed.
    private bool LooksForOwnPlans => budget.Solver != SolverKind.Scip || !isTrusted;

    public static bool IsSmall(LinearProblem problem) => problem.WholeColumns().Count() <= WholeTuning.MostWholeColumnsOfSmallModel;

    public void Run()
    {
        // It is found first, while there is time, and offered last, so that it does not pass for a plan worth stopping at.
        var idlePlan = IdlePlan();
        Search();
        if (idlePlan is not null)
        {
            best.Consider(idlePlan);
        }
    }

    public void Dispose()
    {
        exactProgram?.Dispose();
        if (!startsExactly)
        {
            program.Dispose();
        }
    }

    private void Search()
    {
        var spentBefore = budget.Spent;
        if (program.TryStartFrom(budget.Start))
        {
            // The effort is to buy the same search as from cold, only sooner.
            budget.Spend(budget.Start!.Work);
        }

        var root = program.Solve(margins);
        isThorough = budget.WorkLeft >= WholeTuning.FewestSolvesForThoroughSearch * (budget.Spent - spentBefore);
        if (root == Outcome.Infeasible)
        {
            best.MarkInfeasible();
            return;
        }

        if (root == Outcome.Optimal)
        {
            best.TightenBound(program.Profit);
            StartFromRelaxed(program.Values);
        }

        if (!IsOver && (startsExactly || root == Outcome.Unbounded))
        {
            Tree.Search(Math.Min(WholeTuning.FirstTreeWork, budget.Share(WholeTuning.FirstTreeShare)));
        }

        ImprovePlan();

        var isTooLate = best.HasPlan && budget.WorkLeft < WholeTuning.LeastShareOfRoot * rootWork;
        if (IsOver || isTooLate)
        {
            return;
        }

        SearchGenerally(provesBound: isTrusted && root == Outcome.Optimal && !PassesStatedLimit());
        if (!IsOver && !budget.IsSpent)
        {
            Tree.Search(budget.WorkLeft);
        }
    }

    /// <summary>The plan with every whole column but the switches as near to zero as it may be, if that is one.</summary>
    private double[]? IdlePlan()
    {
        if (!HasOtherWholeColumns)
        {
            return null;
        }

        using var idle = SwitchedProgram.Exact(model, problem, budget);
        double[] nearestZero = [.. problem.Lower.Zip(problem.Upper, (lower, upper) => Math.Min(Math.Max(0, lower), upper))];
        idle.HoldAll(nearestZero);
        return idle.Solve(Margins.KeptClear) == Outcome.Optimal ? idle.Values : null;
    }

    private void StartFromRelaxed(double[] relaxed)
    {
        if (!HasSwitches)
        {
            best.Consider(relaxed);
        }
        else if (LooksForOwnPlans)
        {
            patternSearch.Start(relaxed, isThorough);
        }
    }

    private void ImprovePlan()
    {
        if (IsOver || !LooksForOwnPlans)
        {
            return;
        }

        if (HasSwitches && isThorough)
        {
            patternSearch.Anneal(WorkForAnnealing());
        }

        if (HasOtherWholeColumns && (!HasSwitches || patternProgram.Best is not null))
        {
            MakeOtherColumnsWhole(patternProgram.Best);
        }
    }

    private double WorkForAnnealing()
    {
        if (HasOtherWholeColumns)
        {
            return Math.Min(rootWork, budget.Share(WholeTuning.AnnealingShareAmongWholeColumns));
        }

        var leavesRestToBound = !isTrusted || budget.WorkLeft >= WholeTuning.FewestRootsWorthSharing * rootWork;
        return leavesRestToBound ? budget.Share(WholeTuning.AnnealingShare) : budget.WorkLeft;
    }

    private void MakeOtherColumnsWhole(Pattern? pattern)
    {
        if (pattern is not null)
        {
            patternProgram.Hold(pattern.On);
        }

        var atPattern = program.NarrowedProblem().ClearOfMargins(model);
        var dived = new Dive(program, budget).Run(budget.Share(WholeTuning.DiveShare));
        program.ReleaseAll();
        if (dived is not null)
        {
            Complete(dived);
        }

        if (pattern is null || IsOver)
        {
            return;
        }

        var result = GeneralSearch.Run(atPattern, start: null, best.GapAskedFor, budget.Share(WholeTuning.CompletingShare), budget);
        if (result.Values is not null)
        {
            Complete(result.Values);
        }
    }

    // The constants of a general search would then cut off a plan that is known, and so perhaps better ones.
    private bool PassesStatedLimit() => best.HasPlan && StatedLimits.PassedBy(model, best.Values).Any();

    private void SearchGenerally(bool provesBound)
    {
        var searched = margins == Margins.Open ? problem : problem.ClearOfMargins(model);
        var work = provesBound ? Math.Max(budget.WorkLeft, rootWork) : budget.Share(WholeTuning.UntrustedSearchShare);
        var result = GeneralSearch.Run(searched, best.Values, best.GapAskedFor, work, budget, provesBound ? best.Foresee : null);
        if (provesBound)
        {
            best.TightenBound(result.Bound);
        }

        if (result.Values is null)
        {
            return;
        }

        Complete(result.Values);
        if (!HasOtherWholeColumns && LooksForOwnPlans)
        {
            patternSearch.Adopt(result.Values);
        }
    }

    // A search often ends at the time limit, and its plan should not be lost for want of one more linear program.
    private void Complete(double[] found)
    {
        var grace = budget.WithGrace();
        using var exact = SwitchedProgram.Exact(model, problem, grace);
        if (HasSwitches || !best.Consider(found))
        {
            Completion.Offer(exact, found, margins, best);
        }

        if (grace.IsInterrupted)
        {
            best.Consider(found);
        }
    }
}

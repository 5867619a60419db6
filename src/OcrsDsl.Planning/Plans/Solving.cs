using System.Diagnostics;
using OcrsDsl.Models;
using OcrsDsl.Planning;
using OcrsDsl.Solvers;

namespace OcrsDsl;

/// <summary>Solves models.</summary>
public static class Solving
{
    // Of a time limit, the most that choosing a policy's prices may take.
    private const double PricingShare = 0.5;

    /// <summary>Finds a plan. A policy model whose scenario gives no prices takes them from the optimal model first.</summary>
    /// <param name="model">The model.</param>
    /// <param name="options">When to stop; by default at a gap of 0.1%, or when the default effort is spent.</param>
    /// <exception cref="NoPlanException">There is no plan, or the search stopped before it found one.</exception>
    public static Plan Solve(this Model model, SolveOptions? options = null)
    {
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfNegative(options.Gap);
        if (LacksPrices(model.Formulation, model.Network))
        {
            return Solve(model.Formulation, model.Network, options);
        }

        return SolveOrExplain(model, options, pricesFrom: null);
    }

    /// <summary>Builds and solves, both within the time limit.</summary>
    internal static Plan Solve(Formulation formulation, Network network, SolveOptions options)
    {
        var started = Stopwatch.GetTimestamp();
        var model = Priced(formulation, network, options with { TimeLimit = options.TimeLimit * PricingShare });
        var pricesFrom = LacksPrices(formulation, network) ? formulation.PricesFrom : null;
        return SolveOrExplain(model, LessTimeSince(started, options), pricesFrom);
    }

    /// <summary>Why a model that is known to give no plan does not.</summary>
    internal static NoPlanException Explain(Model model, SolveOptions options)
    {
        var started = Stopwatch.GetTimestamp();
        var isInfeasible = Solver.Solve(model, options).IsInfeasible;
        return Failure(model, LessTimeSince(started, options), isInfeasible, pricesFrom: null);
    }

    /// <summary>Builds a model, at prices from another formulation if it needs them and the scenario gives none.</summary>
    internal static Model Priced(Formulation formulation, Network network, SolveOptions options)
    {
        if (!LacksPrices(formulation, network))
        {
            return formulation.Build(network);
        }

        var pricing = formulation.PricesFrom!.BuildWithRulesThatFit(network).Solve(options with { IgnoresTies = true });
        return formulation.Build(network.WithPricesOf(pricing));
    }

    /// <summary>A plan that keeps every declaration, or null. Only <paramref name="isInfeasible"/> says that there is none.</summary>
    internal static Plan? TrySolve(Model model, SolveOptions options, out bool isInfeasible, TieBreak? ties = null)
    {
        var best = Solver.Solve(model, options, ties);
        isInfeasible = best.IsInfeasible;
        if (!best.HasPlan)
        {
            return null;
        }

        var plan = new Plan(model, best.Values, best.Bound, options.Gap);
        CheckAgainstDeclarations(plan);
        return WithLevelsSettled(plan, best.Bound, options);
    }

    private static Plan SolveOrExplain(Model model, SolveOptions options, Formulation? pricesFrom)
    {
        var started = Stopwatch.GetTimestamp();
        var plan = TrySolve(model, options, out var isInfeasible, options.IgnoresTies ? null : TieRuleOf(model));
        return plan ?? throw Failure(model, LessTimeSince(started, options), isInfeasible, pricesFrom);
    }

    // Under a policy the levels decide when empties sail, so there is nothing to put off.
    private static TieBreak? TieRuleOf(Model model)
    {
        if (model.Formulation.PricesFrom is not null || !model.Builder.PartTypes.Contains(Flows.Declared.AsPart))
        {
            return null;
        }

        var firstEmpties = new Terms();
        foreach (var layer in model.Builder.Layers)
        {
            firstEmpties.Add(((Flows)layer.Part(Flows.Declared.AsPart)).FirstEmpties(), 1);
        }

        return new(firstEmpties.Columns.Zip(firstEmpties.Coefficients));
    }

    private static SolveOptions LessTimeSince(long started, SolveOptions options) =>
        options with
        {
            TimeLimit = options.TimeLimit - Stopwatch.GetElapsedTime(started),
        };

    // The solvers checked the plan against the rows. If the declarations now say otherwise, the rows were not what they declare.
    private static void CheckAgainstDeclarations(Plan plan)
    {
        if (plan.BrokenRules.Any())
        {
            var (row, amount) = plan.BrokenRules.First();
            throw SolvingFaults.PlanBreaksDeclaration(row, amount);
        }

        if (plan.IsAboveBound)
        {
            throw SolvingFaults.ProfitAboveBound(plan.Profit, plan.Bound);
        }
    }

    private static Plan WithLevelsSettled(Plan plan, double bound, SolveOptions options)
    {
        if (OpenLevels.Settled(plan) is not { } values)
        {
            return plan;
        }

        // A rule may bind or charge for the levels, and then they stay as the solver set them.
        var settled = new Plan(plan.Model, values, bound, options.Gap);
        var isAsGood = !settled.BrokenRules.Any() && !settled.IsAboveBound && settled.Profit >= plan.Profit;
        return isAsGood ? settled : plan;
    }

    private static NoPlanException Failure(Model model, SolveOptions options, bool isInfeasible, Formulation? pricesFrom)
    {
        if (!isInfeasible)
        {
            return SolvingFaults.Stopped(model.Name);
        }

        var conflict = new ConflictFinder(model, options).Find();
        var statedLimits = StatedLimits.Doubtful(model).Select(column => model.Columns.Labels[column].Family.Name).Distinct();
        return SolvingFaults.Infeasible(model.Name, pricesFrom?.Name, [.. statedLimits], conflict?.Describe(model));
    }

    private static bool LacksPrices(Formulation formulation, Network network) =>
        formulation.PricesFrom is not null && !network.Scenario.HasPrices;
}

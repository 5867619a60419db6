using System.Diagnostics;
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

        return TrySolve(model, options, out var isInfeasible) ?? throw Failure(model, options, isInfeasible);
    }

    /// <summary>Builds and solves, both within the time limit.</summary>
    internal static Plan Solve(Formulation formulation, Network network, SolveOptions options)
    {
        var started = Stopwatch.GetTimestamp();
        var model = Priced(formulation, network, options with { TimeLimit = options.TimeLimit * PricingShare });
        var timeLeft = options.TimeLimit - Stopwatch.GetElapsedTime(started);
        return model.Solve(options with { TimeLimit = timeLeft });
    }

    /// <summary>Why a model that is known to give no plan does not.</summary>
    internal static NoPlanException Explain(Model model, SolveOptions options) =>
        Failure(model, options, Solver.Solve(model, options).IsInfeasible);

    /// <summary>Builds a model, at prices from another formulation if it needs them and the scenario gives none.</summary>
    internal static Model Priced(Formulation formulation, Network network, SolveOptions options)
    {
        if (!LacksPrices(formulation, network))
        {
            return formulation.Build(network);
        }

        var pricing = formulation.PricesFrom!.BuildWithRulesThatFit(network).Solve(options);
        return formulation.Build(network.WithPricesOf(pricing));
    }

    internal static Plan? TrySolve(Model model, SolveOptions options, out bool isInfeasible)
    {
        var best = Solver.Solve(model, options);
        isInfeasible = best.IsInfeasible;
        return best.Values is { } values ? WithLevelsSettled(new Plan(model, values, best.Bound, options.Gap), best.Bound, options) : null;
    }

    private static Plan WithLevelsSettled(Plan plan, double bound, SolveOptions options)
    {
        if (OpenLevels.Settled(plan) is not { } values)
        {
            return plan;
        }

        // A rule may bind or charge for the levels, and then they stay as the solver set them.
        var settled = new Plan(plan.Model, values, bound, options.Gap);
        var isAsGood = !settled.BrokenRules.Any() && settled.Profit >= plan.Profit;
        return isAsGood ? settled : plan;
    }

    private static NoPlanException Failure(Model model, SolveOptions options, bool isInfeasible)
    {
        if (!isInfeasible)
        {
            return PlanningFaults.Stopped(model.Name);
        }

        var conflict = new ConflictFinder(model, options).Find();
        return PlanningFaults.Infeasible(model.Name, conflict?.Describe(model));
    }

    private static bool LacksPrices(Formulation formulation, Network network) =>
        formulation.PricesFrom is not null && !network.Scenario.HasPrices;
}

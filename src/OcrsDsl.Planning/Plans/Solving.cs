using System.Diagnostics;
using OcrsDsl.Planning;
using OcrsDsl.Solvers;

namespace OcrsDsl;

/// <summary>Solves models.</summary>
public static class Solving
{
    /// <summary>Finds a plan. A policy model whose scenario gives no prices takes them from the optimal model first.</summary>
    /// <param name="model">The model.</param>
    /// <param name="options">When to stop; by default at a gap of 0.1%, or when the default effort is spent.</param>
    /// <exception cref="NoPlanException">There is no plan, or the search stopped before it found one.</exception>
    public static Plan Solve(this Model model, SolveOptions? options = null)
    {
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfNegative(options.Gap);
        return LacksPrices(model.Formulation, model.Network)
            ? Solve(model.Formulation, model.Network, options)
            : TrySolve(model, options, out var isInfeasible) ?? throw Failure(model, options, isInfeasible, "");
    }

    /// <summary>Builds and solves, both within the time limit.</summary>
    internal static Plan Solve(Formulation formulation, Network network, SolveOptions options)
    {
        var started = Stopwatch.GetTimestamp();
        return Priced(formulation, network, options with { TimeLimit = options.TimeLimit / 2 })
            .Solve(options with { TimeLimit = options.TimeLimit - Stopwatch.GetElapsedTime(started) });
    }

    /// <summary>Why a model that is known to give no plan does not.</summary>
    internal static NoPlanException Explain(Model model, SolveOptions options, string preface) =>
        Failure(model, options, Solver.Solve(model, options).IsInfeasible, preface);

    /// <summary>Builds a model, at prices from another formulation if it needs them and the scenario gives none.</summary>
    internal static Model Priced(Formulation formulation, Network network, SolveOptions options) =>
        formulation.Build(
            LacksPrices(formulation, network)
                ? network.WithPrices(formulation.PricesFrom!.BuildWithRulesThatFit(network).Solve(options).PriceOn)
                : network
        );

    internal static Plan? TrySolve(Model model, SolveOptions options, out bool isInfeasible)
    {
        var best = Solver.Solve(model, options);
        isInfeasible = best.IsInfeasible;
        if (best.Values is not { } values)
        {
            return null;
        }

        // A rule may bind or charge for the levels, and then they stay as the solver set them.
        var plan = new Plan(model, values, best.Bound, options.Gap);
        return
            Levels.Settled(plan) is { } settled
            && new Plan(model, settled, best.Bound, options.Gap) is var tidy
            && !tidy.BrokenRules.Any()
            && tidy.Profit >= plan.Profit
            ? tidy
            : plan;
    }

    private static NoPlanException Failure(Model model, SolveOptions options, bool isInfeasible, string preface) =>
        new(
            preface
                + (
                    isInfeasible
                        ? $"The {model.Name} model has no feasible plan. {new ConflictFinder(model, options).Find()?.Describe(model) ?? "The search for the cause was stopped."}"
                        : $"The search stopped before it found a plan for the {model.Name} model. One may still exist: allow more effort or time."
                ),
            isInfeasible
        );

    private static bool LacksPrices(Formulation formulation, Network network) =>
        formulation.PricesFrom is not null && !network.Scenario.HasPrices;
}

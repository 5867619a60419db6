using System.Diagnostics;
using OcrsDsl.Generated;
using OcrsDsl.Models;
using OcrsDsl.Scenarios;
using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>Solves a plan's model again at its prices, without a request and with it as <see cref="ExtraRentals"/>.</summary>
internal sealed class QuoteSearch
{
    // A floor is the small difference of two large profits, so the usual gap would swamp it.
    private const double TightGap = 1e-7;

    // Any plan at all shows that a number of containers can be served.
    private const double AnyGap = 1;

    // Of the time that is left, the most that one solve may take when others follow it.
    private const double ShareOfTime = 0.5;

    // A number of containers this little below a whole one is that number.
    private const double WholeRounding = 1e-6;

    private static readonly PartType Rule = ExtraRentals.Declared.AsPart;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Formulation formulation;
    private readonly Network priced;
    private readonly Request request;
    private readonly SolveOptions options;

    // By period, what the scenario itself states as extra rentals on the lane.
    private readonly double[] stated;

    public QuoteSearch(Plan plan, Request request, SolveOptions options)
    {
        var layer = plan.Layers.First(each => each.Network.Type?.Name == request.Type);
        var lane = request.LaneIn(layer.Network);
        var season = layer.Network.SeasonOf(layer.Network.Period(request.Period));
        var rule = layer.PartOrNull<ExtraRentals>(Rule);
        stated = [.. layer.Network.Periods.Select(t => rule?.Containers(lane, t) ?? 0)];
        formulation = plan.Model.Formulation;
        priced = KnowingRule(plan).WithPricesOf(plan);
        this.request = request with { PlanPrice = lane.HasDemand ? layer.PriceOn(lane, season) : null };
        this.options = options with { Gap = Math.Min(options.Gap, TightGap) };
    }

    public Quote Run()
    {
        var without = formulation.Build(priced).Solve(Limited(ShareOfTime));
        var model = ModelWith(request.Containers);
        var with = PlanOrNull(model, Limited(share: 1), NearestTo(without, model));
        return with is null ? new(request, MostServed(model)) : new(request, without, with);
    }

    private static Network KnowingRule(Plan plan)
    {
        if (plan.Model.Builder.PartTypes.Any(part => part != Rule && part.Name == Rule.Name))
        {
            throw QuoteFaults.RuleNameIsTaken(Rule.Name);
        }

        return new(plan.Network.Scenario, [Rule, .. plan.Network.Rules]);
    }

    // Of equally good plans, one that does little new. Another could show changes that the request did not cause.
    private static TieBreak NearestTo(Plan earlier, Model model)
    {
        var used = earlier
            .Model.Columns.Labels.Where((_, column) => earlier.Values[column] > 0)
            .Select(label => label.Identity)
            .ToHashSet();
        var unused = model.Columns.Labels.Index().Where(each => !used.Contains(each.Item.Identity) && model.Columns.Lower[each.Index] == 0);
        return new(unused.Select(each => (each.Index, Weight: 1.0)));
    }

    /// <summary>Null is a proof that there is no plan.</summary>
    private static Plan? PlanOrNull(Model model, SolveOptions options, TieBreak? ties = null)
    {
        var plan = Solving.TrySolve(model, options, out var isInfeasible, ties);
        return plan is not null || isInfeasible ? plan : throw QuoteFaults.Stopped();
    }

    private double MostServed(Model model)
    {
        var reach = Reach.Without(RowOfRequest(model), model, Limited(share: 1)) ?? throw QuoteFaults.Stopped();
        var withFractions = Math.Max(0, reach - stated[request.Period - 1]);
        if (!model.Columns.IsWhole.Contains(true) || (withFractions < request.Containers && CanServe(withFractions)))
        {
            return withFractions;
        }

        var served = 0.0;
        var tooMany = Math.Floor(withFractions + WholeRounding) + 1;
        while (tooMany - served > 1)
        {
            var middle = Math.Floor((served + tooMany) / 2);
            if (CanServe(middle))
            {
                served = middle;
            }
            else
            {
                tooMany = middle;
            }
        }

        return served;
    }

    private bool CanServe(double containers) => PlanOrNull(ModelWith(containers), Limited(ShareOfTime) with { Gap = AnyGap }) is not null;

    private int RowOfRequest(Model model)
    {
        var layer = model.Network.Layers.First(each => each.Type?.Name == request.Type);
        var lane = request.LaneIn(layer);
        bool IsOfRequest(Label row) =>
            row.Family.Declaration == ExtraRentals.Declared.ExtraServedInFull && row.Period == request.Period && row.Indices[0] == lane;

        return model.Rows.Labels.Index().First(row => IsOfRequest(row.Item)).Index;
    }

    private Model ModelWith(double containers)
    {
        double[] byPeriod = [.. stated];
        byPeriod[request.Period - 1] += containers;
        var value = new RuleValue(
            ExtraRentals.Declared.Containers.Name,
            [request.Lane.Origin.Code, request.Lane.Destination.Code],
            byPeriod
        );

        // Of two values for one lane, the later holds.
        Scenario WithRequest(Scenario scenario)
        {
            var rule = scenario.Rules.FirstOrDefault(each => each.Name == Rule.Name) ?? new RuleData(Rule.Name, []);
            return scenario with { Rules = [.. scenario.Rules.Except([rule]), rule with { Values = [.. rule.Values, value] }] };
        }

        return formulation.Build(
            priced.WithEachLayer(layer => layer.Type?.Name == request.Type ? WithRequest(layer.Scenario) : layer.Scenario)
        );
    }

    private SolveOptions Limited(double share) =>
        options with
        {
            TimeLimit = (options.TimeLimit - Stopwatch.GetElapsedTime(started)) * share,
        };
}

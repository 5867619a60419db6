using OcrsDsl.Generated;
using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>Reads the shipped parts of one layer of a plan, by lane and port.</summary>
internal static class PlanParts
{
    extension(Valuation plan)
    {
        public Flows FlowsPart => (Flows)plan.Part(Flows.Declared.AsPart);

        public Pricing PricingPart => (Pricing)plan.Part(Pricing.Declared.AsPart);

        public IEnumerable<Lane> WantedLanes => plan.Network.Lanes.Where(lane => lane.HasDemand);

        public IEnumerable<Flow> Rentals => plan.NonZero(plan.WantedLanes, plan.FlowsPart.Rented);

        public IEnumerable<Flow> Empties => plan.NonZero(plan.Network.Lanes, plan.FlowsPart.Repositioned);

        /// <summary>Each port's levels, or none if the model has no policy.</summary>
        public IEnumerable<Level> Levels => plan.HasLevels ? plan.Network.Ports.Select(port => plan.LevelAt(port)) : [];

        // A policy of the user's own may watch positions and have no use for the level S.
        private bool HasLevels =>
            plan.Has(Ordering.Declared.AsPart) && (plan.HasShippedPolicy || plan.Network.Ports.Any(port => plan.UsesLevelAt(port)));

        private bool HasShippedPolicy => plan.Has(PeriodicReview.Declared.AsPart) || plan.Has(ContinuousReview.Declared.AsPart);

        public bool Has(PartType part) => plan.Model.Builder.PartTypes.Contains(part);

        /// <summary>A part or rule, or null if this layer does not have it. Another layer may.</summary>
        public T? PartOrNull<T>(PartType part)
            where T : class => plan.Layer.PartTypes.Contains(part) ? (T)plan.Part(part) : null;

        /// <summary>A port's position in each period, after its hires leave and before its empties do, under any formulation.</summary>
        public List<double> PositionsAt(Port port)
        {
            var flows = plan.FlowsPart;
            var comingBack = port.Inbound.Select(lane => flows.ReturnShares(lane).Sum()).ToList();
            var positions = new List<double>();
            var position = port.Stock + port.InTransit;
            foreach (var t in plan.Network.Periods)
            {
                position += port.Inbound.Zip(comingBack, (lane, share) => share * plan.ValueOf(flows.OnHire(lane, t))).Sum();
                position -= port.Outbound.Sum(lane => plan.ValueOf(flows.OnHire(lane, t)));
                position += plan.ValueOf(flows.OtherArrivals(port, t));
                positions.Add(position);

                position += port.Inbound.Sum(lane => plan.ValueOf(flows.Repositioned(lane, t)));
                position -= port.Outbound.Sum(lane => plan.ValueOf(flows.Repositioned(lane, t)));
            }

            return positions;
        }

        public double PriceOn(Lane lane) => plan.Price(lane.Origin, lane.Destination);

        public double PriceOn(Lane lane, Season season) => plan.ValueOf(plan.PricingPart.Price(lane, season));

        /// <summary>The demand at the price in one period.</summary>
        public double WantedOn(Lane lane, Period t) => plan.ValueOf(plan.PricingPart.Demand(lane, t));

        /// <summary>The demand at the price over the horizon.</summary>
        public double WantedOn(Lane lane) => plan.ValueOf(Sum(plan.Network.Periods, t => plan.PricingPart.Demand(lane, t)));

        private bool UsesLevelAt(Port port)
        {
            var level = ((Ordering)plan.Part(Ordering.Declared.AsPart)).OrderUpTo(port);
            return level is not Variable.Decision decision || plan.Model.Rows.Column.Contains(decision.Column);
        }

        private Level LevelAt(Port port)
        {
            double? reorderPoint = plan.Has(ContinuousReview.Declared.AsPart) ? plan.ReorderPoint(port) : null;
            return new(port, reorderPoint, plan.OrderUpTo(port));
        }

        private IEnumerable<Flow> NonZero(IEnumerable<Lane> lanes, Func<Lane, Period, Variable> variable) =>
            from lane in lanes
            from t in plan.Network.Periods
            let containers = plan.ValueOf(variable(lane, t))
            where containers > 0
            select new Flow(lane, t.Number, containers);
    }

    /// <summary>Total containers on each lane, by its index.</summary>
    public static double[] ByLane(this IEnumerable<Flow> flows, Network network)
    {
        var totals = new double[network.Lanes.Count];
        foreach (var flow in flows)
        {
            totals[flow.Lane.Index] += flow.Containers;
        }

        return totals;
    }
}

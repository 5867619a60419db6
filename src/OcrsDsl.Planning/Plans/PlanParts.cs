using OcrsDsl.Generated;

namespace OcrsDsl.Planning;

/// <summary>Containers on a lane in a period.</summary>
internal readonly record struct Flow(Lane Lane, int Period, double Containers);

/// <summary>A port's policy levels. The periodic policy has no reorder point.</summary>
internal readonly record struct Level(Port Port, double? ReorderPoint, double OrderUpTo);

/// <summary>Reads the shipped parts of a plan by lane and port.</summary>
internal static class PlanParts
{
    extension(Valuation plan)
    {
        public Flows FlowsPart => (Flows)plan.Part(Flows.Declared.AsPart);

        public Pricing PricingPart => (Pricing)plan.Part(Pricing.Declared.AsPart);

        public IEnumerable<Lane> WantedLanes => plan.Network.Lanes.Where(lane => lane.HasDemand);

        public IEnumerable<Flow> Rentals => plan.NonZero(plan.WantedLanes, plan.FlowsPart.Rented);

        public IEnumerable<Flow> Empties => plan.NonZero(plan.Network.Lanes, plan.FlowsPart.Repositioned);

        public IEnumerable<Level> Levels =>
            from port in plan.Network.Ports
            where plan.Has(Ordering.Declared.AsPart)
            select new Level(port, plan.Has(ContinuousReview.Declared.AsPart) ? plan.ReorderPoint(port) : null, plan.OrderUpTo(port));

        public bool Has(PartType part) => plan.Model.Builder.PartTypes.Contains(part);

        public double PriceOn(Lane lane) => plan.Price(lane.Origin, lane.Destination);

        /// <summary>The demand at the price in one period.</summary>
        public double WantedOn(Lane lane, Period t) => plan.ValueOf(plan.PricingPart.Demand(lane, t));

        /// <summary>The demand at the price over the horizon.</summary>
        public double WantedOn(Lane lane) => plan.ValueOf(Sum(plan.Network.Periods, t => plan.PricingPart.Demand(lane, t)));

        private IEnumerable<Flow> NonZero(IEnumerable<Lane> lanes, Func<Lane, Period, Variable> variable) =>
            lanes
                .SelectMany(lane => plan.Network.Periods.Select(t => new Flow(lane, t.Number, plan.ValueOf(variable(lane, t)))))
                .Where(flow => flow.Containers > 0);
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

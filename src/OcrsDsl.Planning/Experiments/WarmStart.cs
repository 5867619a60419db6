namespace OcrsDsl.Planning;

/// <summary>Finds the opening state of a business that has been running, from plans that started cold.</summary>
internal static class WarmStart
{
    public static Network Of(Network cold, Experiment experiment, SolveOptions options, int jobs)
    {
        if (experiment.WarmUp == WarmUp.None)
            return cold;

        var priced = new Training(cold, experiment, options, jobs).Of(Optimal.Formulation).Network;
        Model ModelOf(int draw) => Optimal.Build(Draws.Test(priced, experiment.Seed, draw));
        var plans = Parallelism.Map(experiment.TestDraws, jobs, draw => Solving.TrySolve(ModelOf(draw), options, out _) is { } plan ? new Sample(plan) : null, options.Cancellation).OfType<Sample>().ToList();
        return plans.Count == 0
            ? throw Solving.Explain(ModelOf(0), options, "No warm-up draw has a plan. ")
            : From(cold, Sample.PerPeriod(plans, plan => plan.Stock), Sample.PerPeriod(plans, plan => plan.Rented), Sample.PerPeriod(plans, plan => plan.Repositioned), experiment.WarmUp);
    }

    /// <summary>Mean stock, and each lane's mean flows as if they had left in every earlier period.</summary>
    public static Network From(Network cold, double[] stock, double[] rented, double[] repositioned, WarmUp warmUp)
    {
        var arrivals = (
            from port in cold.Ports
            from period in Enumerable.Range(1, port.Inbound.Select(lane => lane.RentalTime).DefaultIfEmpty().Max())
            let containers = port.Inbound.Sum(lane => (period <= lane.RentalTime ? rented[lane.Index] : 0) + (period <= lane.SailingTime ? repositioned[lane.Index] : 0))
            where containers > 0
            select new Arrival(port.Code, period, containers)).ToList();
        var fleet = stock.Sum() + arrivals.Sum(arrival => arrival.Containers);
        var scale = warmUp == WarmUp.FleetConserving && fleet > 0 ? cold.Fleet / fleet : 1;
        return cold.With(cold.Scenario with
        {
            Ports = [.. cold.Ports.Select(port => port.Data with { Stock = scale * stock[port.Index] })],
            InTransit = [.. arrivals.Select(arrival => arrival with { Containers = scale * arrival.Containers })],
        });
    }
}

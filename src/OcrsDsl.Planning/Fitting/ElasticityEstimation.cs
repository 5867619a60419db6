using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>
/// Estimates an elasticity from how each lane's price and volume move apart from the other lanes'. The interval covers chance,
/// every shape of curve that the history does not rule out, and two things that hide a response: noisy prices and empty periods.
/// </summary>
internal sealed class ElasticityEstimation
{
    private readonly PricedHistory history;

    // One for each shape of curve, the best first.
    private readonly List<CurveFit> fits;
    private readonly CurveFit best;

    // The share of the variation in price that is not chance, and the share of a response that shows in periods with bookings.
    private readonly double reliability;
    private readonly double visibility;

    /// <exception cref="ScenarioException">Prices vary too little.</exception>
    public ElasticityEstimation(PricedHistory history)
    {
        this.history = history;
        Panel = new(UsableLanes());
        if (Panel.Freedom < FitTuning.LeastFreedom)
        {
            throw FitFaults.TooFewToCompare(history.Place);
        }

        var weights = Panel.Each(i => CurveFit.WeightOf(Panel.Containers[i]));
        var ownMoves = Panel.WithoutLevels(Panel.LogPrices, weights);
        var variance = Panel.Sum(i => weights[i] * ownMoves[i] * ownMoves[i]) / weights.Sum() * Panel.Count / (Panel.Freedom + 1);
        if (Math.Sqrt(variance) < FitTuning.LeastVariation)
        {
            throw FitFaults.PricesVaryTooLittle(history.Place, Math.Sqrt(variance));
        }

        reliability = 1 - (Panel.Sum(i => weights[i] * Panel.PriceNoise[i]) / weights.Sum() / variance);
        if (reliability < FitTuning.LeastReliability)
        {
            throw FitFaults.PricesVaryByBooking(history.Place);
        }

        fits = Ranked(CurveShape.All(Panel.LogPrices, ownMoves).Select(shape => CurveFit.Pooled(Panel, shape)));
        best = fits[0];
        visibility = Panel.Sum(i => best.InformationOf(i) * VisibilityOn(Panel.Lanes[Panel.LaneOf[i]])) / Panel.Sum(best.InformationOf);

        int[] all = [.. Enumerable.Range(0, Panel.Count)];
        var estimates = Plausible(fits)
            .ConvertAll(fit => new Range(fit.Elasticities[0], double.Hypot(Margins.Of(fit, Panel, all), fit.DoubtFromGoingPrice)));
        if (!(estimates[0].Margin <= FitTuning.WidestMargin))
        {
            throw FitFaults.PricesVaryTooLittle(history.Place, Math.Sqrt(variance));
        }

        Pooled = Covering(estimates, visibility);
    }

    public Panel Panel { get; }

    public Elasticity Pooled { get; }

    public List<LaneElasticity> ByLane()
    {
        var observations = Enumerable.Range(0, Panel.Count).ToLookup(i => Panel.LaneOf[i]);
        var lanes = Panel.Lanes.Count;
        var own = Enumerable.Range(0, lanes).Where(lane => SaysEnough([.. observations[lane]])).ToHashSet();
        if (lanes < FitTuning.FewLanes || own.Count == 0)
        {
            return [];
        }

        // A lane is measured against the others, whose own slopes are uncertain too.
        var inflation = (lanes - 1.0) / (lanes - 2);
        var ownFits = Plausible(Ranked(fits.Select(fit => fit.ByLane(own)).Append(best)));
        var estimates = new List<LaneElasticity>();
        foreach (var position in own.Order())
        {
            var lane = Panel.Lanes[position];
            int[] itsOwn = [.. observations[position]];
            var ranges = ownFits.ConvertAll(fit => new Range(fit.Elasticities[position], inflation * Margins.Of(fit, Panel, itsOwn)));
            if (ranges[0].Margin <= FitTuning.WidestLaneMargin)
            {
                estimates.Add(new(lane.Origin, lane.Destination, lane.Type, lane.MeanPrice, Covering(ranges, VisibilityOn(lane))));
            }
        }

        return estimates;
    }

    public IEnumerable<string> Cautions()
    {
        if (Pooled.Low <= 0 && Pooled.High >= 0)
        {
            yield return FitFaults.MayNotFall;
        }

        if (NamesOf(lane => lane is { MeanPrice: <= 0, HasHeadroom: false }) is { Count: > 0 } credits)
        {
            yield return FitFaults.CreditsLeftOut(credits);
        }

        if (NamesOf(lane => lane is { MeanPrice: > 0, HasHeadroom: true }) is { Count: > 0 } stated)
        {
            yield return FitFaults.HeadroomsStay(stated);
        }

        if (history.Lanes.Where(HasPositivePrice).Sum(lane => lane.Periods.Count - WithoutOddPrices(lane).Periods.Count) is > 0 and var odd)
        {
            yield return FitFaults.OddPricesLeftOut(odd, FitTuning.OddPriceFactor);
        }

        if (1 - reliability > FitTuning.NotableAllowance)
        {
            yield return FitFaults.ScatterAllowedFor(1 - reliability);
        }

        if (1 - visibility > FitTuning.NotableAllowance)
        {
            yield return FitFaults.ThinLanes;
        }
    }

    private static bool HasPositivePrice(PricedLane lane) => lane is { MeanPrice: > 0, Periods.Count: > 1 };

    private static PricedLane WithoutOddPrices(PricedLane lane)
    {
        var median = lane.Periods.Select(period => period.Price).Order().ElementAt(lane.Periods.Count / 2);
        bool IsUsual(PricedPeriod period) => Math.Max(period.Price / median, median / period.Price) <= FitTuning.OddPriceFactor;
        return lane with { Periods = [.. lane.Periods.Where(IsUsual)] };
    }

    // If bookings come by chance, a dearer period is more often empty, and the mean of the other periods falls by only this share.
    private static double VisibilityOn(PricedLane lane)
    {
        var empty = lane.EmptyShare;
        return empty == 0 ? 1 : 1 + (empty * Math.Log(empty) / (1 - empty));
    }

    private List<PricedLane> UsableLanes()
    {
        var priced = history.Lanes.Where(HasPositivePrice).Select(WithoutOddPrices).ToList();
        var steady = priced.FindAll(lane => lane.EmptyShare <= FitTuning.MostEmptyShare);
        return steady.Count >= FitTuning.FewLanes ? steady : priced;
    }

    private List<CurveFit> Ranked(IEnumerable<CurveFit> candidates)
    {
        var ranked = candidates.Where(fit => double.IsFinite(fit.Deviance)).OrderBy(fit => fit.Deviance).ToList();
        return ranked.Count > 0 ? ranked : throw FitFaults.TooFewToCompare(history.Place);
    }

    private List<CurveFit> Plausible(List<CurveFit> ranked)
    {
        var worstPlausible = ranked[0].Deviance * (1 + (FitTuning.RuledOut / Panel.Freedom));
        return [ranked[0], .. ranked.Skip(1).Where(fit => fit.Deviance <= worstPlausible)];
    }

    private bool SaysEnough(int[] observations) =>
        observations.Length >= FitTuning.LeastLanePeriods
        && Math.Sqrt(observations.Average(best.InformationOf)) >= FitTuning.LeastVariation;

    // The allowances rest on assumptions, so the interval holds the figures with and without them.
    private Elasticity Covering(List<Range> ranges, double visibleShare)
    {
        var ends = ranges.SelectMany(range => new[] { range.Middle - range.Margin, range.Middle + range.Margin }).ToList();
        ends.AddRange([.. ends.Select(end => end / reliability / visibleShare)]);

        var estimate = Math.Round(ranges[0].Middle / reliability, FitTuning.Decimals);
        var low = Math.Round(ends.Min(), FitTuning.Decimals, MidpointRounding.ToNegativeInfinity);
        var high = Math.Round(ends.Max(), FitTuning.Decimals, MidpointRounding.ToPositiveInfinity);
        return new(estimate, low, high);
    }

    private List<string> NamesOf(Func<PricedLane, bool> isMeant) =>
        [.. history.Lanes.Where(isMeant).Select(lane => $"{lane.Origin}>{lane.Destination}").Distinct()];

    private sealed record Range(double Middle, double Margin);
}

namespace OcrsDsl.Planning;

/// <summary>
/// Fits containers = the lane's level × the period's level × the share that the price leaves. It is a negative binomial
/// quasi-likelihood, solved by reweighted least squares, since a regression on logarithms is biased where counts are small.
/// </summary>
internal sealed class CurveFit
{
    private readonly Panel panel;
    private readonly CurveShape shape;
    private readonly double[] elasticities;
    private readonly double[] logMeans;

    // As of the last step. The leverages are without the levels of lanes and periods.
    private double[] weights = [];
    private double[] leverages = [];
    private double[] residuals = [];

    private CurveFit(Panel panel, CurveShape shape, double[] elasticities, double[] logMeans)
    {
        this.panel = panel;
        this.shape = shape;
        this.elasticities = elasticities;
        this.logMeans = logMeans;
    }

    /// <summary>The elasticity of each lane.</summary>
    public IReadOnlyList<double> Elasticities => elasticities;

    /// <summary>How badly the curve fits.</summary>
    public double Deviance => panel.Sum(i => DevianceOf(panel.Containers[i], Math.Exp(logMeans[i])));

    /// <summary>The mean of the weighted squares of the residuals.</summary>
    public double Dispersion { get; private set; }

    /// <summary>See <see cref="CurveShape.DoubtFromGoingPrice"/>. For a pooled fit.</summary>
    public double DoubtFromGoingPrice => shape.DoubtFromGoingPrice(elasticities[0], panel);

    /// <summary>Fits one elasticity to all lanes.</summary>
    public static CurveFit Pooled(Panel panel, CurveShape shape)
    {
        var fit = new CurveFit(panel, shape, new double[panel.Lanes.Count], panel.Each(i => Math.Log(panel.Containers[i])));
        fit.Settle((pulls, information) => [.. Enumerable.Repeat(pulls.Sum() / information.Sum(), pulls.Length)]);
        return fit;
    }

    public static double WeightOf(double containers) => containers / (containers + FitTuning.SteadyVolume);

    /// <summary>Goes on from this fit, giving some lanes an elasticity of their own.</summary>
    public CurveFit ByLane(IReadOnlySet<int> lanes)
    {
        var fit = new CurveFit(panel, shape, [.. elasticities], [.. logMeans]);
        fit.Settle((pulls, information) => [.. pulls.Select((pull, lane) => lanes.Contains(lane) ? pull / information[lane] : 0)]);
        return fit;
    }

    /// <summary>How much an observation says about the elasticity.</summary>
    public double InformationOf(int i) => weights[i] * leverages[i] * leverages[i];

    /// <summary>How far an observation pulls the elasticity, times the information of all.</summary>
    public double PullOf(int i) => -weights[i] * leverages[i] * residuals[i];

    private static double DevianceOf(double observed, double expected)
    {
        const double Steady = FitTuning.SteadyVolume;
        return 2
            * ((observed * Math.Log(observed / expected)) - ((observed + Steady) * Math.Log((observed + Steady) / (expected + Steady))));
    }

    // The function gives each lane's step from each lane's pull and information.
    private void Settle(Func<double[], double[], double[]> stepsOf)
    {
        for (var iteration = 0; iteration < FitTuning.MostIterations; iteration++)
        {
            if (Step(stepsOf) < FitTuning.Settled)
            {
                break;
            }
        }

        Dispersion = panel.Sum(i => weights[i] * residuals[i] * residuals[i]) / panel.Count;
    }

    // One Gauss-Newton step. Gives the largest change in a fitted logarithm.
    private double Step(Func<double[], double[], double[]> stepsOf)
    {
        weights = panel.Each(i => WeightOf(Math.Exp(logMeans[i])));
        leverages = panel.WithoutLevels(panel.Each(i => shape.Leverage(i, ElasticityAt(i))), weights);
        var working = panel.Each(i => logMeans[i] + (panel.Containers[i] / Math.Exp(logMeans[i])) - 1);
        residuals = ResidualsOf(working);

        var steps = stepsOf(panel.SumByLane(PullOf), panel.SumByLane(InformationOf));
        for (var lane = 0; lane < steps.Length; lane++)
        {
            elasticities[lane] = shape.Clamp(elasticities[lane] + steps[lane]);
        }

        residuals = ResidualsOf(working);
        var fitted = panel.Each(i => working[i] - residuals[i]);
        var change = panel.Each(i => Math.Abs(fitted[i] - logMeans[i])).Max();
        fitted.CopyTo(logMeans, 0);
        return change;
    }

    private double[] ResidualsOf(double[] working) =>
        panel.WithoutLevels(panel.Each(i => working[i] - shape.LogShare(i, ElasticityAt(i))), weights);

    private double ElasticityAt(int i) => elasticities[panel.LaneOf[i]];
}

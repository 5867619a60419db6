using OcrsDsl.Generated;
using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>
/// Plans the rest of a course from the declared model: the past held, today's demand known, and mean demand after it.
/// Each plan has a value for each column of the course's model.
/// </summary>
internal sealed class Outlook(Course course, Forecast forecast, SolveOptions options) : IDisposable
{
    // A forecast with no plan may yet not come true. A promise to serve is easier kept with less demand, and a full yard with more.
    private static readonly double[] SharesOfMean = [1, 0.75, 0.5, 0, 1.5, 3];

    private readonly Replanner replanner = new(options);
    private readonly Dictionary<double, ILookup<int, int>?> newsByShare = [];
    private readonly Lazy<Prospect> actual = new(() => new Prospect(course.Model, cushions: []));
    private readonly Lazy<IReadOnlySet<Declaration>> localReaders = new(() => forecast.LocalReadersWith(course.Model));

    private delegate Replan Planner(Prospect prospect, double?[] held);

    /// <summary>A plan that keeps every rule. It is infeasible only if no decision today does, whatever comes later.</summary>
    public Replan PlanFrom(Period today)
    {
        var plan = UnderFirstForecastThatFits(today, replanner.Solve);
        if (plan.Values is not null || !plan.IsInfeasible || IsLast(today))
        {
            return plan;
        }

        var model = forecast.ModelAfter(course.Model.Network, today.Number, shareOfMean: 1);
        var untilToday = new Prospect(model, cushions: [], omits: row => ReachesPast(today, model, row));
        return InNewModel(untilToday, replanner.FindAny);
    }

    /// <summary>A plan around flows that are decided without regard to the scenario's rules.</summary>
    /// <param name="today">The last period whose demand is known.</param>
    /// <param name="isIgnored">Whether the flows ignore a row of a model. Such rows are left out if there is no plan with them.</param>
    public Replan PlanAroundFlowsFrom(Period today, Func<Model, int, bool> isIgnored)
    {
        var plan = UnderFirstForecastThatFits(today, replanner.SolveForgiving);
        if (plan.Values is not null)
        {
            return plan;
        }

        var model = forecast.ModelAfter(course.Model.Network, today.Number, shareOfMean: 1);
        return InNewModel(new Prospect(model, cushions: [], omits: row => isIgnored(model, row)), replanner.SolveForgiving);
    }

    public void Dispose() => replanner.Dispose();

    private static bool ReachesPast(Period today, Model model, int row) =>
        model.Rows.Labels[row].Period > today.Number
        || model.Rows.ColumnsOf(row).ToArray().Any(column => model.Columns.Labels[column].Period > today.Number);

    private bool IsLast(Period today) => today == course.Model.Network.LastPeriod;

    private Replan UnderFirstForecastThatFits(Period today, Planner planner)
    {
        if (IsLast(today))
        {
            return planner(actual.Value, course.Held);
        }

        var isInfeasible = true;
        foreach (var share in SharesOfMean)
        {
            var plan = UnderForecast(today, share, planner);
            if (plan.Values is not null)
            {
                return plan;
            }

            isInfeasible &= plan.IsInfeasible;
        }

        return new(Values: null, isInfeasible);
    }

    private Replan UnderForecast(Period today, double shareOfMean, Planner planner)
    {
        if (NewsByPeriod(shareOfMean) is not { } news)
        {
            var model = forecast.ModelAfter(course.Model.Network, today.Number, shareOfMean);
            return InNewModel(Forecast.ProspectOf(model), planner);
        }

        var knownRows = Enumerable.Range(1, today.Number).SelectMany(period => news[period]);
        return planner(forecast.At(shareOfMean).Learning(actual.Value, knownRows), course.Held);
    }

    /// <summary>The rows whose limits each period reveals, or null if a rule reads demand so that the model must be built anew.</summary>
    private ILookup<int, int>? NewsByPeriod(double shareOfMean)
    {
        if (!newsByShare.TryGetValue(shareOfMean, out var news))
        {
            var rows = forecast.At(shareOfMean).NewsIn(actual.Value, localReaders.Value);
            news = rows?.ToLookup(row => course.Model.Rows.Labels[row].Period);
            newsByShare[shareOfMean] = news;
        }

        return news;
    }

    private Replan InNewModel(Prospect prospect, Planner planner)
    {
        var columnsInCourse = course.ColumnsOf(prospect.Model);
        var held = Array.ConvertAll(columnsInCourse, column => column is { } own ? course.Held[own] : null);
        var plan = planner(prospect, held);
        if (plan.Values is null)
        {
            return plan;
        }

        var values = new double[course.Held.Length];
        foreach (var (column, value) in columnsInCourse.Zip(plan.Values))
        {
            if (column is { } own)
            {
                values[own] = value;
            }
        }

        return new(values, IsInfeasible: false);
    }
}

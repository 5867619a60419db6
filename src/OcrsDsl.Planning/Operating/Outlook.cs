using OcrsDsl.Solvers;

namespace OcrsDsl.Planning;

/// <summary>Plans the rest of a course from the declared model: the past held, today's demand known, and mean demand after it.</summary>
internal sealed class Outlook(Course course, Forecast forecast, SolveOptions options) : IDisposable
{
    // Demand that a rule obliges the plan to serve may be more than the fleet allows for, and may yet not come.
    private static readonly double[] SharesOfMean = [1, 0.75, 0.5, 0];

    private readonly Replanner replanner = new(options);
    private readonly Dictionary<double, ILookup<int, int>?> newsByShare = [];
    private Prospect? actual;

    private Prospect Actual => actual ??= new(course.Model);

    /// <summary>A value for each column of the course's model.</summary>
    /// <param name="today">The last period whose demand is known.</param>
    /// <param name="forgives">Whether to plan on although what is held breaks a rule.</param>
    public Replan PlanFrom(Period today, bool forgives = false)
    {
        if (today == course.Model.Network.LastPeriod)
        {
            return replanner.Solve(Actual, course.Held, forgives);
        }

        var isInfeasible = true;
        foreach (var share in SharesOfMean)
        {
            var plan = PlanFrom(today, share, forgives);
            if (plan.Values is not null)
            {
                return plan;
            }

            isInfeasible &= plan.IsInfeasible;
        }

        return new(Values: null, isInfeasible);
    }

    public void Dispose() => replanner.Dispose();

    private Replan PlanFrom(Period today, double shareOfMean, bool forgives)
    {
        if (NewsByPeriod(shareOfMean) is not { } news)
        {
            return PlanWithNewModel(forecast.After(course.Model.Network, today.Number, shareOfMean), forgives);
        }

        var knownRows = Enumerable.Range(1, today.Number).SelectMany(period => news[period]);
        return replanner.Solve(forecast.At(shareOfMean).Learning(Actual, knownRows), course.Held, forgives);
    }

    /// <summary>The rows whose limits each period reveals, or null if a rule reads demand so that the model must be built anew.</summary>
    private ILookup<int, int>? NewsByPeriod(double shareOfMean)
    {
        if (!newsByShare.TryGetValue(shareOfMean, out var news))
        {
            var rows = forecast.At(shareOfMean).NewsIn(Actual, forecast.LocalReaders);
            news = rows?.ToLookup(row => course.Model.Rows.Labels[row].Period);
            newsByShare[shareOfMean] = news;
        }

        return news;
    }

    private Replan PlanWithNewModel(Prospect prospect, bool forgives)
    {
        var columnsInCourse = course.ColumnsOf(prospect.Model);
        var held = Array.ConvertAll(columnsInCourse, column => column is { } own ? course.Held[own] : null);
        var plan = replanner.Solve(prospect, held, forgives);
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

        return plan with
        {
            Values = values,
        };
    }
}

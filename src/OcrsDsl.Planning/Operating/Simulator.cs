using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>Runs an operating method, as it was trained, through courses of demand.</summary>
internal sealed class Simulator
{
    private readonly string method;
    private readonly Learnt learnt;
    private readonly SolveOptions options;
    private readonly Formulation formulation;
    private readonly Forecast forecast;

    public Simulator(string method, Learnt learnt, SolveOptions options)
    {
        this.method = method;
        this.learnt = learnt;
        this.options = options;
        formulation = method == Methods.Reorder ? Reorder.Formulation : Optimal.Formulation;
        forecast = new(formulation, learnt.Network);
    }

    /// <summary>How the method fares on the trained network with the demand that comes.</summary>
    public Run Score(Network actual)
    {
        var course = new Course(formulation.Build(actual));
        var progress = RunThrough(course);
        if (progress != Progress.Decided)
        {
            return Run.Of(plan: null, isInfeasible: progress == Progress.Stuck);
        }

        var plan = new Plan(course.Model, course.Record.Values, bound: double.PositiveInfinity, options.Gap, method);
        return Run.Of(plan, isInfeasible: false);
    }

    /// <summary>The plan that the method ends up with where hindsight found this one, in the same model and under its bound.</summary>
    public Plan Replay(Plan hindsight)
    {
        var course = new Course(formulation.Build(hindsight.Model.Network));
        var progress = RunThrough(course);
        if (progress != Progress.Decided)
        {
            throw progress == Progress.Stuck ? PlanningFaults.MethodIsStuck(method) : PlanningFaults.MethodStopped(method);
        }

        var values = Array.ConvertAll(course.ColumnsOf(hindsight.Model), column => column is { } own ? course.Record.Values[own] : 0);
        return new(hindsight.Model, values, hindsight.Bound, options.Gap, method);
    }

    private Progress RunThrough(Course course)
    {
        using var outlook = new Outlook(course, forecast, options);
        var running = OperatorOf(course, outlook);
        foreach (var t in course.Model.Network.Periods)
        {
            var progress = running.Decide(t);
            options.Cancellation.ThrowIfCancellationRequested();
            if (progress != Progress.Decided)
            {
                return progress;
            }
        }

        return Progress.Decided;
    }

    private IOperator OperatorOf(Course course, Outlook outlook) =>
        method == Methods.Rolling ? new Rolling(course, outlook) : new ByRule(course, outlook, [.. learnt.Layers.Select(RuleOf)]);

    private PublishedRule RuleOf(LearntFlows flows) =>
        method == Methods.Reorder ? new Reorder(flows.Rented, flows.SupplyOrder()) : new PlannedFlow(flows.Rented, flows.Repositioned);
}

namespace OcrsDsl.Planning;

/// <summary>Plans the rest of the horizon again each period, and carries out today's part. So every rule binds it.</summary>
internal sealed class Rolling(Course course, Outlook outlook) : IOperator
{
    public Progress Decide(Period t)
    {
        var plan = outlook.PlanFrom(t);
        if (plan.Values is not { } values)
        {
            return plan.IsInfeasible ? Progress.Stuck : Progress.Stopped;
        }

        foreach (var column in course.OpenIn(t))
        {
            // A solver may leave a hair below 0.
            var mayBeNegative = course.Model.Columns.Lower[column] < 0;
            course.Hold(column, mayBeNegative ? values[column] : Math.Max(0, values[column]));
        }

        return Progress.Decided;
    }
}

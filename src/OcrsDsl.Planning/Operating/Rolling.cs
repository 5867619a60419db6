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

        var columns = course.Model.Columns;
        foreach (var column in course.OpenIn(t))
        {
            // A solver may leave a value a hair outside its bounds.
            var value = Math.Max(columns.Lower[column], Math.Min(values[column], columns.Upper[column]));
            course.Hold(column, value);
        }

        return Progress.Decided;
    }
}

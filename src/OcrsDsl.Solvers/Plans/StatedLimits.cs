using OcrsDsl.Generated;

namespace OcrsDsl.Solvers;

/// <summary>The limits that variables state with NeverAbove. Nothing enforces them, yet constants and bounds rest on their being true.</summary>
internal static class StatedLimits
{
    // A value within this share of its limit is on it.
    private const double Rounding = 1e-6;

    /// <summary>The columns whose limits a user wrote, and which their own bounds do not already keep.</summary>
    public static IEnumerable<int> Doubtful(Model model)
    {
        var columns = model.Columns;
        var usersParts = model.Builder.Layers.SelectMany(layer => layer.PartTypes.Where(part => !IsShipped(layer.Part(part))));
        var usersOwn = usersParts.SelectMany(part => part.Declarations).Where(each => each.Role == Role.Variable).ToHashSet();
        if (usersOwn.Count == 0)
        {
            return [];
        }

        return Stating(columns).Where(column => usersOwn.Contains(columns.Labels[column].Family.Declaration));
    }

    /// <summary>The columns that some values take above their limits.</summary>
    public static IEnumerable<int> PassedBy(Model model, double[] values)
    {
        var limits = model.Columns.NeverAbove;
        return Stating(model.Columns).Where(column => values[column] > limits[column] + ToleranceAt(limits[column]));
    }

    /// <summary>The doubtful columns that some values take to their limits or above. A limit that leaves no room at all is meant.</summary>
    public static IEnumerable<int> ReachedBy(Model model, double[] values)
    {
        var columns = model.Columns;
        return Doubtful(model).Where(IsReached);

        bool IsReached(int column)
        {
            var limit = columns.NeverAbove[column];
            var leavesRoom = limit > columns.Lower[column];
            return leavesRoom ? values[column] >= limit - ToleranceAt(limit) : values[column] > limit + ToleranceAt(limit);
        }
    }

    private static double ToleranceAt(double limit) => Rounding * Math.Max(1, Math.Abs(limit));

    private static IEnumerable<int> Stating(Columns columns) =>
        Enumerable.Range(0, columns.Count).Where(column => columns.NeverAbove[column] < columns.Upper[column]);

    // The shipped limits follow from the size of the fleet, and plans reach them in the ordinary way.
    private static bool IsShipped(IModelPart part) => part.GetType().Assembly.GetName().Name == "OcrsDsl.Models";
}

namespace OcrsDsl.Planning;

/// <summary>One run through the horizon: the declared model with the demand that comes, and the values decided so far.</summary>
internal sealed class Course
{
    private readonly ILookup<int, int> columnsByPeriod;
    private Dictionary<(string, int), int>? columnsByIdentity;

    public Course(Model actual)
    {
        Model = actual;
        Record = new Trial(actual);
        Held = new double?[actual.Columns.Count];

        var labels = actual.Columns.Labels;
        var decisions = Enumerable.Range(0, labels.Count).Where(column => !labels[column].Family.IsHelper);
        columnsByPeriod = decisions.ToLookup(column => PeriodOfDeciding(labels[column]));
    }

    public Model Model { get; }

    /// <summary>The values so far, and 0 for what is still open.</summary>
    public Trial Record { get; }

    /// <summary>The value of each column that is decided, and will not change.</summary>
    public double?[] Held { get; }

    /// <summary>The columns that must be decided in a period and are not yet.</summary>
    public IEnumerable<int> OpenIn(Period t) => columnsByPeriod[t.Number].Where(column => Held[column] is null);

    public void Hold(int column, double value)
    {
        Held[column] = value;
        Record.Values[column] = value;
    }

    /// <summary>Holds a variable, unless the scenario leaves nothing to decide there.</summary>
    public void Hold(Variable variable, double value)
    {
        if (variable is Variable.Decision decision)
        {
            Hold(decision.Column, value);
        }
    }

    /// <summary>For each column of another model of the same network, its column here, or null.</summary>
    public int?[] ColumnsOf(Model other)
    {
        var labels = Model.Columns.Labels;
        columnsByIdentity ??= Enumerable.Range(0, labels.Count).DistinctBy(column => labels[column].Identity).ToDictionary(IdentityOf);
        return [.. other.Columns.Labels.Select(label => columnsByIdentity.TryGetValue(label.Identity, out var own) ? own : (int?)null)];
    }

    // A decision for a season is taken when the season starts, and one with no time at all is taken in period 1.
    private static int PeriodOfDeciding(Label label)
    {
        if (label.Period > 0)
        {
            return label.Period;
        }

        var season = label.Family.DeclaredIndicesOf(label.Key).OfType<Season>().FirstOrDefault();
        return season?.Periods[0].Number ?? 1;
    }

    private (string, int) IdentityOf(int column) => Model.Columns.Labels[column].Identity;
}

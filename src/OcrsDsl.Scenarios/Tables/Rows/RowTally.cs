namespace OcrsDsl.Scenarios;

/// <summary>What became of the rows of a table file, so that a misreading can be seen. It adds up only if the file has no error.</summary>
internal sealed class RowTally(string path, string keyPath)
{
    private readonly SortedDictionary<PassedOver, int> passedOver = [];

    public string Path => path;

    /// <summary>The scenario's key that the file was read for.</summary>
    public string KeyPath => keyPath;

    public string? Sheet { get; set; }

    /// <summary>The headings of the columns that were read, each with what it was read as.</summary>
    public IReadOnlyList<string> Columns { get; set; } = [];

    /// <summary>The columns of statuses, with the values that <c>where</c> and <c>except</c> kept.</summary>
    public IReadOnlyList<StatusColumn> Statuses { get; set; } = [];

    /// <summary>The rows below the header that are not empty.</summary>
    public int Read { get; set; }

    public int Kept => Read - passedOver.Values.Sum();

    /// <summary>How many rows were passed over for each reason that applies to any.</summary>
    public IReadOnlyDictionary<PassedOver, int> Passed => passedOver;

    /// <summary>The first and the last day that the kept rows name, or null if they name none.</summary>
    public DateTime? FirstDate { get; private set; }

    public DateTime? LastDate { get; private set; }

    /// <summary>A reason in words that can follow a count of rows.</summary>
    public static string Describe(PassedOver reason) =>
        reason switch
        {
            PassedOver.NotChosen => "left out by 'where' or 'except'",
            PassedOver.Unknown => "of a port, lane or type that the scenario lacks",
            PassedOver.Total => "of totals",
            PassedOver.Note => "of notes",
            PassedOver.RepeatedHeader => "repeating the header",
            PassedOver.NoValue => "with no value",
            PassedOver.SamePort => "from a port to itself",
            PassedOver.BeforeHorizon => "before the horizon",
            PassedOver.AfterHorizon => "after the horizon",
            PassedOver.NotPast => "from the start date on",
            _ => "of a season outside the horizon",
        };

    /// <summary>Statuses with their counts of rows, as in <c>12 'Shipped', 3 blank</c>.</summary>
    public static string Describe(IEnumerable<(string Text, int Rows)> statuses)
    {
        static string Shown(string text) => text == "" ? "blank" : Wording.Quote(text);
        return Wording.List(statuses.Select(status => $"{Numbers.Rounded(status.Rows, 0)} {Shown(status.Text)}"));
    }

    public void PassOver(PassedOver reason)
    {
        passedOver.TryGetValue(reason, out var count);
        passedOver[reason] = count + 1;
    }

    public void Cover(IEnumerable<WrittenPeriod> periods)
    {
        var kept = periods.Where(period => period.Position is not null).Select(period => period.Label);
        var dated = kept.Where(label => label.IsStretch && label.Year != 0).ToList();
        FirstDate = dated.Min(label => (DateTime?)label.First);
        LastDate = dated.Max(label => (DateTime?)label.First.AddDays(label.Days - 1));
    }
}

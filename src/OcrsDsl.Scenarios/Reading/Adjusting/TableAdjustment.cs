namespace OcrsDsl.Scenarios;

/// <summary>Applies one entry of <c>adjust</c> to a table. Types may share the table's entries, so none is changed in place.</summary>
internal sealed class TableAdjustment(Adjustment adjustment, NumberChange change, TableShape shape, Horizon horizon, FaultList faults)
{
    private bool IsForSomeTimes => adjustment.ChoosesPeriods || adjustment.Seasons is not null;

    private int Times => shape.Timing == Timing.ByPeriod ? horizon.Periods : horizon.SeasonNames.Count;

    /// <param name="table">The table.</param>
    /// <param name="chosen">The ports, lanes or groups that the entry covers.</param>
    /// <param name="names">What to call them.</param>
    public Table Apply(Table table, IEnumerable<TableKey> chosen, NameIndex names)
    {
        if (IsForSomeTimes && !Enumerable.Range(0, Times).Any(Covers))
        {
            adjustment.IsDropped |= adjustment.HasPassed && (shape.Axis == Axis.None || chosen.Any(key => MayHaveHadValue(table, key)));
            return table;
        }

        var everywhere = adjustment.ChoosesPlaces ? null : table.Everywhere;
        var adjusted = table.Copy(everywhere is null ? table.Everywhere : Changed(everywhere, name: ""));
        foreach (var key in everywhere is null ? chosen : table.Entries.Keys)
        {
            var entry = table[key] ?? NewEntry();
            if (entry is not null)
            {
                adjusted.Entries[key] = Changed(entry, names.Describe(key));
            }
            else if (adjustment.Operation == Adjustment.Set && !shape.IsDemand)
            {
                faults.NoValueForOtherTimes(adjustment, names.Describe(key));
                break;
            }
        }

        return adjusted;
    }

    // A file's dated rows pass too, and may leave a lane or port with no value.
    private bool MayHaveHadValue(Table table, TableKey key) =>
        (table[key] ?? NewEntry()) is not null || table.Contents?.Tally.Passed.ContainsKey(PassedOver.BeforeHorizon) == true;

    // What to start from where the table has no value, or null to leave it without one.
    private Entry? NewEntry()
    {
        var opensLane = adjustment.NamesOneLane && adjustment.Operation != Adjustment.Times;
        var setsWholeValue = adjustment.Operation == Adjustment.Set && !IsForSomeTimes;
        var isMade = shape.IsDemand ? opensLane : setsWholeValue;
        return isMade ? new(adjustment.Place, [0]) : null;
    }

    private Entry Changed(Entry entry, string name)
    {
        var numbers = IsForSomeTimes && entry.Numbers.Length == 1 ? Enumerable.Repeat(entry.Number, Times) : entry.Numbers;
        adjustment.Changed++;
        double[] changed = [.. numbers.Select((number, time) => Covers(time) ? change.Apply(number, name) : number)];
        return new(adjustment.Place, changed) { IsAdjusted = true };
    }

    private bool Covers(int time) => adjustment.CoversPeriod(time + 1) && (adjustment.Seasons?.Contains(SeasonAt(time)) ?? true);

    private int SeasonAt(int time) => shape.Timing == Timing.ByPeriod ? horizon.SeasonOf(time + 1) : time;
}

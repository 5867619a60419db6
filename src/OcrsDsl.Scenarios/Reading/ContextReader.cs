namespace OcrsDsl.Scenarios;

/// <summary>Reads <c>calendar</c> and <c>currency</c>, which bear on how every other value is read.</summary>
internal static class ContextReader
{
    /// <summary>The context, or null after a fault: without the calendar, every date would be one more.</summary>
    public static TableContext? Read(Mapping root, Values values)
    {
        var errorsBefore = values.Faults.Errors;
        var calendar = new Section(root["calendar"], ScenarioFormat.Calendar, "calendar", values);
        var start = calendar["start"] is { } day ? values.Date(day, calendar.PathOf("start")) : null;
        var days = calendar.Whole("days") ?? CalendarData.DaysInWeek;
        if (values.Faults.Errors > errorsBefore)
        {
            return null;
        }

        var currency = root["currency"] is { } label ? values.Text(label, "currency") : null;
        var isUsable = currency is not null && DeclaredName.IsUsable(currency, values.Faults);
        return new() { Calendar = start is null ? null : new(start.Value, days), Currency = isUsable ? currency!.Text : null };
    }
}

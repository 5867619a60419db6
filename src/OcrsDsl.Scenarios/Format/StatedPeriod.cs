namespace OcrsDsl.Scenarios;

/// <summary>A period as YAML gives it.</summary>
/// <param name="Number">Its number. That of a date may lie before or after the horizon.</param>
/// <param name="Date">The date that it was given by, if any.</param>
/// <param name="Place">Where it is written.</param>
internal sealed record StatedPeriod(int Number, DateTime? Date, Place Place)
{
    /// <summary>The period, or null after a fault.</summary>
    public static StatedPeriod? Read(Node node, PeriodShape shape, string path, Values values)
    {
        var calendar = values.Context.Calendar;
        if (node is not Scalar text || !LooksLikeDate(text.Text))
        {
            return values.Number(node, shape.Number, path) is { } number ? new((int)number, Date: null, node.Place) : null;
        }

        if (calendar is null)
        {
            values.Faults.DateNeedsCalendar(text, path);
            return null;
        }

        return values.Date(node, path) is { } date ? new(calendar.PeriodOf(date), date, node.Place) : null;
    }

    private static bool LooksLikeDate(string text) => Numbers.Parse(text) is null && text.Count(Numbers.IsDigit) >= "2027".Length;
}

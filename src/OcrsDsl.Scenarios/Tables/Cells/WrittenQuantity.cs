namespace OcrsDsl.Scenarios;

/// <summary>A cell's text, parted into a number and a known unit before or after it.</summary>
/// <param name="Number">The text without its unit, which need not be a number.</param>
/// <param name="Unit">The unit, or null if it has none in words.</param>
internal readonly record struct WrittenQuantity(string Number, CellUnit? Unit = null)
{
    public static WrittenQuantity Of(string text)
    {
        var numberEnd = text.Length;
        while (numberEnd > 0 && IsOfWord(text[numberEnd - 1]))
        {
            numberEnd--;
        }

        if (numberEnd > 0 && numberEnd < text.Length && CellUnit.Named(text.Substring(numberEnd)) is { } after)
        {
            return Parted(text.Substring(0, numberEnd), after);
        }

        var numberStart = 0;
        while (numberStart < text.Length && IsOfWord(text[numberStart]))
        {
            numberStart++;
        }

        // Only a currency comes first: "Week 3" is no time.
        var before = numberStart > 0 && numberStart < text.Length ? CellUnit.Named(text.Substring(0, numberStart)) : null;
        return before is { Measure: TableMeasure.Money } ? Parted(text.Substring(numberStart), before) : new WrittenQuantity(text);
    }

    private static bool IsOfWord(char c) => char.IsLetter(c) || c == '$';

    // The accounting format shows zero as a dash beside the currency.
    private static WrittenQuantity Parted(string rest, CellUnit unit)
    {
        var number = rest.Trim();
        var isAccountingZero = unit.Measure == TableMeasure.Money && new Cell(number, 0).IsDash;
        return new WrittenQuantity(isAccountingZero ? "0" : number, unit);
    }
}

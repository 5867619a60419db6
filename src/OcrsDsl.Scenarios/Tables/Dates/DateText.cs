using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Reads the ways in which people and spreadsheets write a day, a week, a month or a longer time.</summary>
internal static class DateText
{
    // Spreadsheets count days from here. Counts from 1990 to 2099 lie above any period's number.
    private static readonly DateTime SerialZero = new(1899, 12, 30);
    private const int FirstSerial = 32_874;
    private const int LastSerial = 73_050;
    private const int SerialDigits = 5;

    // Longer than any date in words.
    private const int LongestDate = 60;

    // As in 20270104T0930, 04.01.2027 09.30, 04/01/2027 9h30 and 04JAN2027:09:30:00.
    private static readonly Regex TimeWithoutColon = new(
        @"^(?:(?<day>(?:19|20)[0-9]{2}[01][0-9][0-3][0-9])[T _]?[0-2][0-9](?:[0-5][0-9]){1,2}Z?"
            + @"|(?<day>[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4})[T -][0-2]?[0-9](?:[.h]?[0-5][0-9]){1,2}(?:\.[0-9]+)?Z?"
            + @"|(?<day>[0-9]{2}[A-Za-z]{3}[0-9]{2,4})(?::[0-9.]+){2,3})$"
    );

    private static readonly Regex YearAfterTime = new(@"^\D+[0-9]{1,2} [0-9:]+ (?:[A-Z]+ )?(?:19|20)[0-9]{2}$");

    private static readonly Regex Token = new(@"[0-9]+|\p{L}+");

    public static string Iso(DateTime day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>The day that a text names beyond doubt, as a date in YAML must: 2027-01-04, 4 Jan 2027, or a week's Monday.</summary>
    public static DateTime? DayOf(string text)
    {
        var label = Read(WithoutTime(text));
        if (label.Grain == Grain.DayInEitherOrder && (label.OrderShown is not null || label.Number == label.Day))
        {
            label = label.In(label.OrderShown ?? DateOrder.DayFirst);
        }

        var namesDay = label.Grain is Grain.Day or Grain.Week && label.Year != 0 && Numbers.Parse(text) is null;
        return namesDay ? label.First : null;
    }

    /// <summary>A date without the time of day and the zone that may follow it. The day is taken as written.</summary>
    public static string WithoutTime(string text)
    {
        var colon = text.IndexOf(':');
        if (colon < 0)
        {
            var mayHaveTime = text.Length > "2027-01-04".Length;
            return mayHaveTime && TimeWithoutColon.Match(text) is { Success: true } timed
                ? timed.Groups["day"].Value
                : WithoutFractionOfSerial(text);
        }

        var hour = colon;
        while (hour > 0 && Numbers.IsDigit(text[hour - 1]))
        {
            hour--;
        }

        var followsDate = colon - hour is 1 or 2 && hour > 1 && text[hour - 1] is ' ' or 'T';
        if (!followsDate)
        {
            return TimeWithoutColon.Match(text) is { Success: true } joined ? joined.Groups["day"].Value : text;
        }

        // As in Mon Jan 4 10:00:00 UTC 2027.
        var day = text.Substring(0, hour - 1).TrimEnd(' ', ',');
        var hasYearLast = char.IsLetter(text[0]) && YearAfterTime.IsMatch(text);
        return hasYearLast ? day + text.Substring(text.LastIndexOf(' ')) : day;
    }

    /// <summary>What a label without a time of day names.</summary>
    public static TimeLabel Read(string text)
    {
        if (PeriodLabels.NumberOf(text) is { } number)
        {
            return OfNumber(number);
        }

        return text.Length > LongestDate ? TimeLabel.None : OfParts(text);
    }

    /// <summary>The year in a cell of a column of years, such as 2026, FY26 or 2026/27.</summary>
    public static int? YearOf(string text)
    {
        var parts = PartsOf(text, out var numbers);
        return parts is "Y" or "N" or "FY" or "FN" or "YN" or "YY" or "FYN" or "FNN" ? FullYear(numbers[0]) : null;
    }

    private static string WithoutFractionOfSerial(string text)
    {
        var hasFraction = text.Length > SerialDigits + 1 && text[SerialDigits] is '.' or ',';
        if (!hasFraction || !Numbers.IsDigits(text.Remove(SerialDigits, 1)))
        {
            return text;
        }

        return text.Substring(0, SerialDigits);
    }

    private static TimeLabel OfNumber(int number)
    {
        if (number is >= FirstSerial and <= LastSerial)
        {
            return TimeLabel.Of(SerialZero.AddDays(number));
        }

        // As in 20270104 and 202701.
        var asDay = TimeLabel.OfDay(number / 10_000, number / 100 % 100, number % 100);
        var packed = asDay == TimeLabel.None ? Part(Grain.WeekOrMonth, number / 100, number % 100) : asDay;
        return packed.Year == 0 ? new TimeLabel(Grain.Numbered, Number: number) : packed;
    }

    private static TimeLabel OfParts(string text) =>
        PartsOf(text, out var n) switch
        {
            "YNN" or "YMN" => TimeLabel.OfDay(n[0], n[1], n[2]),
            "NMY" or "NMN" => TimeLabel.OfDay(FullYear(n[2]), n[1], n[0]),
            "MNY" or "MNN" => TimeLabel.OfDay(FullYear(n[2]), n[0], n[1]),
            "NNY" or "NNN" => InEitherOrder(n[0], n[1], FullYear(n[2])),
            "YWNN" => DayOfWeek(Part(Grain.Week, n[0], n[1]), n[2]),
            "YWN" or "NWN" => Part(Grain.Week, FullYear(n[0]), n[1]),
            "WNY" or "WNN" => Part(Grain.Week, FullYear(n[1]), n[0]),
            "YN" => Part(Grain.WeekOrMonth, n[0], n[1]),
            "NY" => Part(Grain.WeekOrMonth, n[1], n[0]),
            "YM" => Part(Grain.Month, n[0], n[1]),
            "MY" or "MN" => Part(Grain.Month, FullYear(n[1]), n[0]),
            "M" => Part(Grain.Month, 0, n[0]),
            "YQN" or "FYQN" or "FNQN" => Part(Grain.Quarter, FullYear(n[0]), n[1]),
            "QNY" or "QNN" or "NQY" or "NQN" or "QNFN" or "QNFY" => Part(Grain.Quarter, FullYear(n[1]), n[0]),
            "QN" => Part(Grain.Quarter, 0, n[0]),
            "YHN" => Part(Grain.Half, n[0], n[1]),
            "HNY" or "HNN" => Part(Grain.Half, FullYear(n[1]), n[0]),
            "HN" => Part(Grain.Half, 0, n[0]),
            "FY" or "FN" => Part(Grain.Year, FullYear(n[0]), 1),
            _ => TimeLabel.None,
        };

    /// <summary>A letter for each part of a label, with the numbers among them.</summary>
    /// <remarks>Y is four digits and N one or two; M is a month's name; W, Q, H and F mark a week, quarter, half or year.</remarks>
    private static string PartsOf(string text, out List<int> numbers)
    {
        var parts = new StringBuilder();
        numbers = [];
        foreach (Match token in Token.Matches(Letters.Narrow(text).ToLowerInvariant()))
        {
            var word = token.Value;
            if (Numbers.IsDigits(word) && word.Length is 1 or 2 or 4)
            {
                parts.Append(word.Length == 4 ? 'Y' : 'N');
                numbers.Add(int.Parse(word, CultureInfo.InvariantCulture));
            }
            else if (DateWords.Month(word) is { } month)
            {
                parts.Append('M');
                numbers.Add(month);
            }
            else if (!DateWords.IsFiller(word))
            {
                parts.Append(LetterOf(word));
            }
        }

        return parts.ToString();
    }

    private static char LetterOf(string word) =>
        word switch
        {
            "q" or "qtr" or "quarter" => 'Q',
            "h" => 'H',
            "fy" or "cy" or "year" => 'F',
            _ => DateWords.IsWeek(word) ? 'W' : '?',
        };

    private static int FullYear(int year) => year < 100 ? TimeLabel.Century + year : year;

    private static TimeLabel Part(Grain grain, int year, int number)
    {
        var most = grain switch
        {
            Grain.Month => TimeLabel.MonthsInYear,
            Grain.Quarter => 4,
            Grain.Half => 2,
            _ => TimeLabel.MostWeeks,
        };
        var exists = (year == 0 || TimeLabel.IsYear(year)) && number >= 1 && number <= most;
        return exists ? new TimeLabel(grain, year, number) : TimeLabel.None;
    }

    private static TimeLabel DayOfWeek(TimeLabel week, int day) =>
        week.IsStretch && day is >= 1 and <= CalendarData.DaysInWeek ? TimeLabel.Of(week.First.AddDays(day - 1)) : TimeLabel.None;

    private static TimeLabel InEitherOrder(int first, int second, int year)
    {
        var label = new TimeLabel(Grain.DayInEitherOrder, year, first, second);
        var exists = label.In(DateOrder.DayFirst).IsDate || label.In(DateOrder.MonthFirst).IsDate;
        return exists ? label : TimeLabel.None;
    }
}

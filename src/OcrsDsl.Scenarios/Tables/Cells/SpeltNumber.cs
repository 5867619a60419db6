namespace OcrsDsl.Scenarios;

/// <summary>Reads a number as a spreadsheet shows it: with grouped thousands, a currency, a percent sign or brackets for a minus.</summary>
internal static class SpeltNumber
{
    // Thousands come in threes; in India, in twos above the first thousand.
    private const int GroupLength = 3;
    private const int IndianGroupLength = 2;

    private static readonly char[] Ornaments = [.. Currencies.Signs, ' ', '\u00A0', '\u202F'];
    private static readonly char[] GroupMarks = ['.', ',', ' ', '\u00A0', '\u202F', '\u2009', '\'', '\u2019'];

    public static bool IsNumber(string text) => WithPoint(text) is not null || WithComma(text) is not null;

    /// <summary>The number if the decimal mark is a point, or null if the text is then no number.</summary>
    public static double? WithPoint(string text) => Parse(text, '.');

    /// <summary>The number if the decimal mark is a comma, or null if the text is then no number.</summary>
    public static double? WithComma(string text) => Parse(text, ',');

    public static bool IsPercent(string text) => text is [.., '%'];

    private static double? Parse(string text, char decimalMark)
    {
        if (Numbers.IsDigits(text))
        {
            return Numbers.Parse(text);
        }

        var number = WithoutOrnaments(text);
        var exponent = "";
        if (IsPercent(number))
        {
            number = number.Substring(0, number.Length - 1).Trim(Ornaments);
            exponent = "e-2";
        }

        var mark = number.IndexOf(decimalMark);
        var whole = mark < 0 ? number : number.Substring(0, mark);
        var fraction = mark < 0 ? "" : "." + number.Substring(mark + 1);
        var digits = Ungrouped(whole);
        return digits is null ? null : Numbers.Parse(digits + fraction + exponent);
    }

    private static string WithoutOrnaments(string text)
    {
        var plain = Letters.Narrow(text).Replace('\u2212', '-');
        var bare = plain.TrimStart('\'').Trim(Ornaments);

        // The accounting format shows zero as a dash beside the currency.
        if (new Cell(bare, 0).IsDash && plain.IndexOfAny(Currencies.Signs) >= 0)
        {
            return "0";
        }

        if (bare is ['-', var sign, ..] && Currencies.Signs.Contains(sign))
        {
            return "-" + bare.Substring(1).Trim(Ornaments);
        }

        // Some accounting systems put the minus last.
        if (bare is [>= '0' and <= '9', .., >= '0' and <= '9', '-'])
        {
            return "-" + bare.Substring(0, bare.Length - 1);
        }

        var isInBrackets = bare is ['(', .., ')'];
        return isInBrackets ? "-" + bare.Substring(1, bare.Length - 2).Trim(Ornaments) : bare;
    }

    /// <summary>The whole part without the marks between its thousands, or null where they are out of place.</summary>
    private static string? Ungrouped(string whole)
    {
        var firstMark = whole.IndexOfAny(GroupMarks);
        if (firstMark < 0)
        {
            return whole;
        }

        var groupMark = whole[firstMark];
        var groups = whole.Split(groupMark);
        return AreThousands(groups, groupMark) ? string.Concat(groups) : null;
    }

    private static bool AreThousands(string[] groups, char groupMark)
    {
        var lead = groups[0].TrimStart('-', '+');
        var last = groups[groups.Length - 1];
        var startsWell = IsGroup(lead) && lead[0] != '0';
        var endsWell = IsGroup(last) && last.Length == GroupLength;
        if (!startsWell || !endsWell)
        {
            return false;
        }

        return InnerGroupsHave(GroupLength, groups) || (groupMark == ',' && InnerGroupsHave(IndianGroupLength, groups));
    }

    private static bool IsGroup(string digits) => digits.Length <= GroupLength && Numbers.IsDigits(digits);

    private static bool InnerGroupsHave(int length, string[] groups)
    {
        for (var i = 1; i < groups.Length - 1; i++)
        {
            if (groups[i].Length != length || !Numbers.IsDigits(groups[i]))
            {
                return false;
            }
        }

        return true;
    }
}

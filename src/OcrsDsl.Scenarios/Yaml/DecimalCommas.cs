namespace OcrsDsl.Scenarios;

/// <summary>[1,5, 2,5] is four numbers to YAML, but its spacing says that two were meant.</summary>
internal static class DecimalCommas
{
    public const string Cause = "Decimal commas are the likely cause: write 1.5, not 1,5, and put a space after each separating comma.";

    /// <summary>Whether a list holds only whole numbers, with a space after some of its commas and none after others.</summary>
    public static bool Show(Sequence list)
    {
        var scalars = list.Items.OfType<Scalar>().ToList();
        return IsUnevenlySpaced(scalars) && scalars.TrueForAll(IsWholeNumber);
    }

    /// <summary>Whether a list can be taken as it stands; adds a fault if not.</summary>
    public static bool AreAbsent(Sequence list, string what, FaultList faults)
    {
        if (!Show(list))
        {
            return true;
        }

        faults.UnevenlySpacedCommas(list.Place, what);
        return false;
    }

    private static bool IsUnevenlySpaced(List<Scalar> scalars)
    {
        var hasTightComma = false;
        var hasSpacedComma = false;
        for (var i = 1; i < scalars.Count; i++)
        {
            var before = scalars[i - 1];
            var after = scalars[i];
            if (before.Place.Line != after.Place.Line)
            {
                continue;
            }

            var commaColumn = before.Place.Column + before.Text.Length;
            var isTight = after.Place.Column == commaColumn + 1;
            hasTightComma |= isTight;
            hasSpacedComma |= !isTight;
        }

        return hasTightComma && hasSpacedComma;
    }

    private static bool IsWholeNumber(Scalar scalar) => Numbers.IsDigits(scalar.Text.TrimStart('-'));
}

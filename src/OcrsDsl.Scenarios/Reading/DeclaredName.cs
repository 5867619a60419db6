namespace OcrsDsl.Scenarios;

/// <summary>What a port, a group, a season, a type or a member of a set may be called.</summary>
internal static class DeclaredName
{
    /// <summary>Whether the name can be shown on one line and written back as a YAML key; adds a fault if not.</summary>
    public static bool IsUsable(Scalar name, FaultList faults)
    {
        var hasUsableLength = name.Text.Length is > 0 and <= Limits.NameLength;
        if (hasUsableLength && name.Text != MappingBuilder.MergeKey && name.Text.All(IsPrintable))
        {
            return true;
        }

        faults.UnusableName(name);
        return false;
    }

    private static bool IsPrintable(char c)
    {
        var isLineSeparator = c is '\u2028' or '\u2029';
        var isDamaged = c >= '\uFFFD';
        return !char.IsControl(c) && !isLineSeparator && !isDamaged;
    }
}

using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Recognises the remarks, footnotes and units that people write among a table's rows.</summary>
internal sealed class NoteRows(Layout layout, Func<string, bool> isName)
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];
    private static readonly Regex Remark = new(
        "^(?:source|note|comment|remark)s? ?:",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>Whether a row that has no name in its key column is a note, rather than data with a wrong name.</summary>
    public bool IsNote(Row row) => IsRemark(row) || IsUnits(row);

    private bool IsRemark(Row row)
    {
        var text = row[row.FirstFilled].Text;
        if (row[row.FirstFilled].IsBroken)
        {
            return false;
        }

        if (text[0] == '#' || IsRule(row))
        {
            return true;
        }

        if (HasName(row) && row.HasNumber)
        {
            return false;
        }

        var isFootnote = text[0] == '*' && !isName(text.Trim('*'));
        return isFootnote || Remark.IsMatch(text) || (row.FilledCount == 1 && IsSentence(text));
    }

    // A row of data written with the wrong separator is also one cell of text, but it starts with a name.
    private bool IsSentence(string text)
    {
        var firstCell = text.Split(Separators)[0];
        var firstWord = firstCell.Split(' ')[0];
        return text.Contains(" ") && !isName(firstWord) && !isName(firstCell);
    }

    private bool IsUnits(Row row)
    {
        var key = row[layout.Keys[0]];
        var hasNoKey = key.IsBlank || key.IsDash;
        return row.Line == layout.FirstLine && hasNoKey && !HasName(row) && !row.HasNumber;
    }

    // A line drawn under a header or around a table.
    private static bool IsRule(Row row) => row.FilledTexts.All(text => text.Length > 2 && text.All(c => c is '-' or '=' or '_' or '`'));

    private bool HasName(Row row) => row.FilledTexts.Any(isName);
}

using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Shows a fault's line with a caret under its column.</summary>
internal static class FaultExcerpt
{
    // A longer line is cut, so that it does not wrap in a terminal and take the caret out of step.
    private const int Width = 100;

    // Of a line that is cut, most of what is shown is what leads up to the fault.
    private const int MostBeforeCaret = Width * 2 / 3;

    /// <summary>The two lines, or null where the file is not text or no longer has that line.</summary>
    public static string? Of(Fault fault)
    {
        if (LineOf(fault) is not { Length: > 0 } line)
        {
            return null;
        }

        var caret = Math.Min(fault.Column - 1, line.Length);
        var start = Math.Max(0, caret - MostBeforeCaret);
        var length = Math.Min(Width, line.Length - start);
        var shown = Wording.OnOneLine(line.Substring(start, length));
        var indent = new string(' ', shown.Take(caret - start).Sum(TerminalCells));
        return Invariant($"{fault.Line, 5} | {shown}\n      | {indent}^");
    }

    private static string? LineOf(Fault fault)
    {
        if (
            fault.Place.Sheet is not null
            || new DiskFiles().Open(fault.Path, fault.Place, Limits.TableBytes, new FaultList()) is not { } bytes
        )
        {
            return null;
        }

        var text = new TextLines(bytes, fault.Path, []);
        return text.IsBinary ? null : text.Line(fault.Line);
    }

    // Chinese, Japanese and Korean characters take two cells of a terminal.
    private static int TerminalCells(char c) => c is (>= '\u2E80' and <= '\uD7A3') or (>= '\uFF01' and <= '\uFF60') ? 2 : 1;
}

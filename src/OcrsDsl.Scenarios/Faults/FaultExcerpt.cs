namespace OcrsDsl.Scenarios;

/// <summary>Shows a fault's line with a caret under its column.</summary>
internal static class FaultExcerpt
{
    private const int Width = 100;

    /// <summary>The two lines, or null where the file is not text or no longer has that line.</summary>
    public static string? Of(Fault fault)
    {
        var text = new DiskFiles().Open(fault.Path, fault.Place, Limits.TableBytes, new FaultList()) is { } bytes
            ? TextDecoding.Decode(bytes, fault.Path, new FaultList())
            : null;
        if (text is null || TextDecoding.Lines(text).Skip(fault.Line - 1).FirstOrDefault() is not { Length: > 0 } line)
        {
            return null;
        }

        var column = Math.Min(fault.Column - 1, line.Length);
        var start = Math.Max(0, column - (Width * 2 / 3));
        var shown = new string([.. line.Skip(start).Take(Width).Select(c => char.IsControl(c) ? ' ' : c)]);
        var indent = shown.Take(column - start).Sum(c => IsWide(c) ? 2 : 1);
        return Invariant($"{fault.Line, 5} | {shown}\n      | {new string(' ', indent)}^");
    }

    // Chinese, Japanese and Korean characters take two cells of a terminal.
    private static bool IsWide(char c) => c is (>= '\u2E80' and <= '\uD7A3') or (>= '\uFF01' and <= '\uFF60');
}

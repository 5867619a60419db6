using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace OcrsDsl.Scenarios;

/// <summary>Reads delimited text, finding its separator and the position of every cell.</summary>
internal static class TextGrid
{
    private const int SampleLines = 60;
    private const int SampleWidth = 4_000;
    private static readonly char[] Separators = ['\t', ';', '|', ','];

    public static Grid Open(string text, string path)
    {
        var sample = TextDecoding
            .Lines(text)
            .Where(line => line.Trim().Length > 0)
            .Take(SampleLines)
            .Select(line => line.Substring(0, Math.Min(line.Length, SampleWidth)))
            .ToList();
        var declared =
            sample.FirstOrDefault()?.Trim('"', ' ') is { Length: >= 5 } first
            && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
                ? first[4]
                : (char?)null;
        var separator = declared ?? Detect(sample);
        CheckRowLengths(text, path, separator);
        var height = Height(text, path, separator);
        return new(null, separator, Rows(text, path, separator).Skip(declared is null ? 0 : 1), height);
    }

    // The parser holds a row several times over, and one stray quote can make a row of the whole file.
    private static void CheckRowLengths(string text, string path, char separator)
    {
        var (start, quoted, mayOpen) = (0, false, true);
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (c == '"' && (quoted || mayOpen))
            {
                (quoted, mayOpen) = (!quoted, true);
            }
            else if (c != ' ')
            {
                mayOpen = c == separator || c == '\n';
            }

            if (c == '\n' && !quoted)
            {
                start = i + 1;
            }
            else if (i - start >= Limits.RowLength)
            {
                throw new TableException(
                    TextDecoding.PlaceOf(text, start, path),
                    Invariant(
                        $"This row is past the limit of {Limits.RowLength:N0} characters.{(quoted ? " A quote in it is not closed." : "")}"
                    ),
                    FaultKind.PastLimit
                );
            }
        }
    }

    // Counts the lines that hold anything, and refuses a table that is too large before it is parsed.
    private static int Height(string text, string path, char separator)
    {
        var (line, width, cells, height, lastFilled) = (1, 0, 0L, 0, 0);
        foreach (var c in text)
        {
            if (c == '\n')
            {
                (line, width) = (line + 1, 0);
            }
            else if (c == separator)
            {
                (width, cells) = (width + 1, cells + 1);
            }
            else if (lastFilled < line && c != ' ')
            {
                (height, lastFilled) = (height + 1, line);
            }

            if (width >= Limits.TableColumns)
            {
                throw new TableException(
                    new(path, line, 1),
                    Invariant($"This row is past the limit of {Limits.TableColumns:N0} columns."),
                    FaultKind.PastLimit
                );
            }
        }

        return line > Limits.TableValues || cells > Limits.TableCells
            ? throw new TableException(
                Place.StartOf(path),
                Invariant($"The table is past the limit of {Limits.TableValues:N0} rows or {Limits.TableCells:N0} cells."),
                FaultKind.PastLimit
            )
            : height;
    }

    // Decimal commas can be on as many lines as the separator, so a comma wins only when nothing else is on most lines.
    private static char Detect(List<string> sample)
    {
        var bare = sample.ConvertAll(line => string.Concat(line.Split('"').Where((_, i) => i % 2 == 0)).Trim());
        List<string> Lines(char separator) => bare.FindAll(line => line.IndexOf(separator) >= 0);

        // Tabs may only line up the cells after their commas.
        if (Lines('\t').TrueForAll(line => !Regex.IsMatch(line, @"[^,;\s] *\t")))
        {
            bare = bare.ConvertAll(line => line.Replace("\t", ""));
        }

        // A semicolon in each of a column's notes is on most lines too, but never on one that lacks the commas.
        bool IsInNotes(char separator) =>
            Lines(separator).Count < Lines(',').Count && Lines(separator).TrueForAll(line => line.Count(c => c == ',') >= 2);
        var most = Separators.Max(separator => Lines(separator).Count);
        return most == 0 ? ',' : Separators.First(separator => Lines(separator).Count * 3 >= most * 2 && !IsInNotes(separator));
    }

    private static IEnumerable<Row> Rows(string text, string path, char separator)
    {
        var configuration = Grid.Configuration();
        configuration.AutodetectSeparators = [separator];
        configuration.AnalyzeInitialCsvRows = 0;
        using var reader = ExcelReaderFactory.CreateCsvReader(new MemoryStream(Encoding.UTF8.GetBytes(text)), configuration);
        var (line, lineStart) = (1, 0);
        var cells = new List<Cell>();
        while (lineStart < text.Length && reader.Read())
        {
            var lineEnd = EndOfLine(text, lineStart);
            var (cursor, breaks) = (lineStart, 0);
            cells.Clear();
            for (var i = 0; i < reader.FieldCount && reader.GetValue(i) is string raw; i++)
            {
                var value = Grid.Clean(raw);
                var found = value.Length == 0 ? -1 : text.IndexOf(value, cursor, lineEnd - cursor, StringComparison.Ordinal);
                cells.Add(new(value, (found < 0 ? cursor : found) - lineStart + 1));
                if (raw.IndexOf('\n') >= 0)
                {
                    breaks += Breaks(raw, separator, new(path, line, cursor - lineStart + 1));
                }

                cursor = found < 0 ? cursor : found + value.Length;
                cursor = text.IndexOf(separator, cursor, lineEnd - cursor) is >= 0 and var next ? next + 1 : lineEnd;
            }

            if (cells.Exists(cell => !cell.IsBlank))
            {
                yield return new(path, line, [.. cells]);
            }

            for (var i = 0; i <= breaks; i++, line++)
            {
                lineStart = EndOfLine(text, Math.Min(lineStart, text.Length)) + 1;
            }
        }
    }

    // A note may run over several lines. A stray quote does too, and would hide the rows it swallows.
    private static int Breaks(string cell, char separator, Place place)
    {
        var lines = cell.Split('\n');
        return lines
            .Skip(1)
            .Any(line => line.Split(separator) is { Length: > 1 } parts && parts.Any(part => CellNumbers.IsNumber(new(part.Trim(), 0))))
            ? throw new TableException(place, "A quote opens here and runs on over the rows below. Close it or remove it.")
            : lines.Length - 1;
    }

    private static int EndOfLine(string text, int start) => text.IndexOf('\n', start) is >= 0 and var end ? end : text.Length;
}

using System.Text;
using ExcelDataReader;

namespace OcrsDsl.Scenarios;

/// <summary>A cell's text, with its number where a workbook stored one.</summary>
internal readonly record struct Cell(string Text, int Column, double? Number = null)
{
    public bool IsBlank => Text.Length == 0;

    /// <summary>Whether the cell says outright that there is no value.</summary>
    public bool IsDash => Text is "-" or "--" or "\u2013" or "\u2014" or "\u2212";
}

internal sealed record Row(string Path, int Line, Cell[] Cells, string? Sheet = null)
{
    public Cell this[int index] => index < Cells.Length ? Cells[index] : new("", Cells.Length == 0 ? 1 : Cells[Cells.Length - 1].Column);

    public Place PlaceOf(int index) => new(Path, Line, this[index].Column, Sheet);

    /// <summary>The indices of the cells that are not blank.</summary>
    public IEnumerable<int> Filled => Enumerable.Range(0, Cells.Length).Where(i => !Cells[i].IsBlank);
}

/// <summary>The rows of a text table or a sheet that are not empty, read as they are asked for.</summary>
/// <param name="Sheet">The sheet's name, or null for a text table.</param>
/// <param name="Separator">A text table's separator, or null for a sheet.</param>
/// <param name="Rows">The rows. Reading them may throw <see cref="TableException"/>.</param>
/// <param name="Height">How many lines of a text table hold anything; 0 for a sheet.</param>
internal sealed record Grid(string? Sheet, char? Separator, IEnumerable<Row> Rows, int Height = 0)
{
    private static readonly char[] Invisible = ['\uFEFF', '\u200B', '\u200E', '\u200F'];

    // ExcelDataReader asks for Windows-1252 by number as soon as it is configured.
    static Grid() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The grids of a file: one for text, one for each visible sheet, or the named sheet.</summary>
    public static IReadOnlyList<Grid> Open(TableSource source, SourceFiles files, FaultList faults)
    {
        if (files.Open(source.Path, source.NamedAt, Limits.TableBytes, faults) is not { } bytes)
        {
            return [];
        }

        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return WorkbookGrids.Open(bytes, source);
        }

        if (source["sheet"] is { } sheet)
        {
            throw new TableException(sheet.Place, $"'{source.Path}' is a text table, which has no sheets. Remove 'sheet'.");
        }

        return TextDecoding.Decode(bytes, source.Path, faults) is { } text ? [TextGrid.Open(text, source.Path)] : [];
    }

    public static ExcelReaderConfiguration Configuration() => new() { FallbackEncoding = Encoding.UTF8 };

    /// <summary>Drops padding, and the invisible characters that come along when text is pasted.</summary>
    public static string Clean(string text) => Letters.Composed(text.Trim().Trim(Invisible).Trim().Replace('\u00A0', ' '));
}

/// <summary>A fault after which the rest of a table cannot be read.</summary>
internal sealed class TableException(Place place, string message, FaultKind? kind = null) : Exception(message)
{
    public void AddTo(FaultList faults) => faults.Add(kind ?? FaultKind.TableLayout, place, Message);
}

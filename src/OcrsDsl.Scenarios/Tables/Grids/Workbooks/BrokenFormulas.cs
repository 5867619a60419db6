using System.IO.Compression;
using System.Xml;

namespace OcrsDsl.Scenarios;

/// <summary>The formulas of an .xlsx sheet that failed or were never calculated, which ExcelDataReader gives as blanks or zeros.</summary>
internal sealed class BrokenFormulas
{
    private const int LettersInAlphabet = 26;

    private readonly Dictionary<int, List<Cell>> byLine = [];
    private readonly List<Place> formulasAtZero = [];
    private bool someFormulaHasResult;

    public static BrokenFormulas Find(byte[] workbook, string sheetName)
    {
        var found = new BrokenFormulas();
        using var zip = new ZipArchive(new MemoryStream(workbook));
        if (OpenXmlParts.Sheet(zip, sheetName) is { } sheet)
        {
            using var xml = OpenXmlParts.Read(sheet);
            found.Scan(xml);
        }

        // A program that cannot calculate saves 0 for every formula, and asks Excel to calculate on opening.
        var settings = OpenXmlParts.Elements(zip, OpenXmlParts.Workbook, "calcPr");
        var awaitsCalculation = settings.Exists(element => element.ValueOf("fullCalcOnLoad") is "1" or "true");
        if (awaitsCalculation && !found.someFormulaHasResult)
        {
            found.formulasAtZero.ForEach(place => found.Add(place, Cell.Uncalculated));
        }

        return found;
    }

    /// <summary>Puts the broken cells of a line in place of what was read for them.</summary>
    public void Mark(int line, Cell[] cells)
    {
        if (!byLine.TryGetValue(line, out var broken))
        {
            return;
        }

        foreach (var cell in broken.Where(cell => cell.Column >= 1 && cell.Column <= cells.Length))
        {
            cells[cell.Column - 1] = cell;
        }
    }

    private static int? ColumnOf(string? reference) =>
        reference?.TakeWhile(char.IsLetter).Aggregate(0, (column, letter) => (column * LettersInAlphabet) + letter - 'A' + 1);

    // A row or a cell that does not give its position follows the one before.
    private void Scan(XmlReader xml)
    {
        var place = new Place("", 0, 0);
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            if (xml.LocalName == "row")
            {
                var line = (int?)Numbers.Parse(xml.GetAttribute("r") ?? "") ?? place.Line + 1;
                place = place with { Line = line, Column = 0 };
            }
            else if (xml.LocalName == "c")
            {
                place = place with { Column = ColumnOf(xml.GetAttribute("r")) ?? place.Column + 1 };
                ScanCell(xml, place);
            }
        }
    }

    private void ScanCell(XmlReader xml, Place place)
    {
        var type = xml.GetAttribute("t");
        var hasFormula = false;
        var element = "";
        var value = "";
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                hasFormula |= element == "f";
            }
            else if (xml.NodeType == XmlNodeType.Text && element == "v")
            {
                value = xml.Value;
            }
        }

        if (type == "e")
        {
            Add(place, ErrorValues.Includes(value) ? value : "#N/A");
        }
        else if (hasFormula)
        {
            NoteFormula(place, value, givesText: type is "str" or "inlineStr");
        }
    }

    private void NoteFormula(Place place, string value, bool givesText)
    {
        if (value == "0")
        {
            formulasAtZero.Add(place);
        }
        else if (value.Length > 0)
        {
            someFormulaHasResult = true;
        }
        else if (!givesText)
        {
            Add(place, Cell.Uncalculated);
        }
    }

    private void Add(Place place, string text)
    {
        if (!byLine.TryGetValue(place.Line, out var cells))
        {
            cells = [];
            byLine.Add(place.Line, cells);
        }

        cells.Add(new Cell(text, place.Column));
    }
}

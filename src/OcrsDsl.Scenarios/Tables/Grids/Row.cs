namespace OcrsDsl.Scenarios;

/// <summary>A row of a text table or a sheet, in which at least one cell is filled. Its columns are counted from 0.</summary>
internal sealed record Row(string Path, int Line, Cell[] Cells, string? Sheet = null)
{
    /// <summary>The columns whose cells are not blank.</summary>
    public IEnumerable<int> Filled => Enumerable.Range(0, Cells.Length).Where(column => !Cells[column].IsBlank);

    public IEnumerable<string> FilledTexts => Filled.Select(column => Cells[column].Text);

    public int FirstFilled => Filled.First();

    public int FilledCount => Filled.Count();

    public bool HasNumber => Array.Exists(Cells, cell => !cell.IsBlank && cell.IsQuantity);

    /// <summary>The cell in a column; past the row's end, a blank at the place of its last cell.</summary>
    public Cell this[int column] => column < Cells.Length ? Cells[column] : BlankAtEnd();

    public Place PlaceOf(int column) => new(Path, Line, this[column].Column, Sheet);

    private Cell BlankAtEnd() => new("", Cells.Length == 0 ? 1 : Cells[Cells.Length - 1].Column);
}

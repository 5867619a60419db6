namespace OcrsDsl.Scenarios;

/// <summary>A cell that outlives its row. Cells that hold the same share their content.</summary>
internal readonly record struct KeptCell(int Column, KeptCell.Content Shared)
{
    public Cell ToCell() => Shared.Cell with { Column = Column };

    internal sealed record Content(Cell Cell);

    /// <summary>Keeps cells, sharing the content of the first few thousand kinds: an export has few quantities on many rows.</summary>
    internal sealed class Pool
    {
        private const int MostShared = 50_000;

        private readonly Dictionary<Cell, Content> shared = [];

        public KeptCell Keep(Cell cell)
        {
            var unplaced = cell with { Column = 0 };
            if (!shared.TryGetValue(unplaced, out var content))
            {
                content = new Content(unplaced);
                if (shared.Count < MostShared)
                {
                    shared.Add(unplaced, content);
                }
            }

            return new KeptCell(cell.Column, content);
        }
    }
}

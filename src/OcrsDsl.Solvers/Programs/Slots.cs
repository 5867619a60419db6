using System.Runtime.InteropServices;

namespace OcrsDsl.Solvers;

/// <summary>Which of a program's columns the solver holds, and in which of its slots.</summary>
internal sealed class Slots(int columns)
{
    private const int NotLoaded = -1;

    private readonly List<int> columnInSlot = [];
    private readonly List<int> slotOfColumn = [.. Enumerable.Repeat(NotLoaded, columns)];

    public int Count => columnInSlot.Count;

    public bool AreAllLoaded => columnInSlot.Count == slotOfColumn.Count;

    public bool IsLoaded(int column) => slotOfColumn[column] != NotLoaded;

    public int SlotOf(int column) => slotOfColumn[column];

    public int ColumnIn(int slot) => columnInSlot[slot];

    /// <summary>Makes room for one more column of the program, not yet loaded.</summary>
    public void AddColumn() => slotOfColumn.Add(NotLoaded);

    public void Load(int column)
    {
        slotOfColumn[column] = columnInSlot.Count;
        columnInSlot.Add(column);
    }

    /// <summary>Empties every slot, and returns the columns that were in them.</summary>
    public int[] UnloadAll()
    {
        int[] unloaded = [.. columnInSlot];
        columnInSlot.Clear();
        CollectionsMarshal.AsSpan(slotOfColumn).Fill(NotLoaded);
        return unloaded;
    }

    /// <summary>Follows a removal of loaded columns, and returns which slots the solver is to remove.</summary>
    /// <param name="firstMoved">The columns before this one keep their numbers.</param>
    /// <param name="newColumns">The new number of each from there on, or <see cref="ProgramColumns.Removed"/>.</param>
    public bool[] Renumber(int firstMoved, int[] newColumns)
    {
        int[] renumbered = [.. columnInSlot.Select(column => column < firstMoved ? column : newColumns[column - firstMoved])];
        var isRemoved = Array.ConvertAll(renumbered, column => column == ProgramColumns.Removed);

        CollectionsMarshal.SetCount(slotOfColumn, slotOfColumn.Count - isRemoved.Count(removed => removed));
        columnInSlot.Clear();
        foreach (var column in renumbered)
        {
            if (column != ProgramColumns.Removed)
            {
                Load(column);
            }
        }

        return isRemoved;
    }
}

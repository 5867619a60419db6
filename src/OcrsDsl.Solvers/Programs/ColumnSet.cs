namespace OcrsDsl.Solvers;

/// <summary>A set of columns, as one bit for each, that gives them back in order.</summary>
internal sealed class ColumnSet
{
    private const int BitsPerWord = 64;

    private ulong[] words = [];

    public bool IsEmpty { get; private set; } = true;

    public void Add(int column)
    {
        var (word, bit) = Math.DivRem(column, BitsPerWord);
        if (word >= words.Length)
        {
            Array.Resize(ref words, Math.Max(word + 1, 2 * words.Length));
        }

        words[word] |= 1UL << bit;
        IsEmpty = false;
    }

    public void AddRange(IEnumerable<int> columns)
    {
        foreach (var column in columns)
        {
            Add(column);
        }
    }

    /// <summary>Empties the set, and returns what was in it, in increasing order.</summary>
    public int[] TakeAll()
    {
        var columns = new int[words.Sum(word => (int)ulong.PopCount(word))];
        var count = 0;
        for (var word = 0; word < words.Length; word++)
        {
            for (var bits = words[word]; bits != 0; bits &= bits - 1)
            {
                columns[count++] = (word * BitsPerWord) + (int)ulong.TrailingZeroCount(bits);
            }
        }

        Array.Clear(words);
        IsEmpty = true;
        return columns;
    }
}

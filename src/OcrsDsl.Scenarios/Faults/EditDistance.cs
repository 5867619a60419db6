namespace OcrsDsl.Scenarios;

internal static class EditDistance
{
    /// <summary>The edits from one word to the other, a swap of neighbours counting as one.</summary>
    public static int Between(string a, string b)
    {
        // edits[i, j] turns the first i letters of a into the first j letters of b.
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            edits[i, 0] = i;
        }

        for (var j = 0; j <= b.Length; j++)
        {
            edits[0, j] = j;
        }

        for (var i = 1; i <= a.Length; i++)
        {
            for (var j = 1; j <= b.Length; j++)
            {
                var byDeleting = edits[i - 1, j] + 1;
                var byInserting = edits[i, j - 1] + 1;
                var byReplacing = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                var fewest = Math.Min(Math.Min(byDeleting, byInserting), byReplacing);

                var isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                edits[i, j] = isSwap ? Math.Min(fewest, edits[i - 2, j - 2] + 1) : fewest;
            }
        }

        return edits[a.Length, b.Length];
    }
}

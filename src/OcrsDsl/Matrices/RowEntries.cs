namespace OcrsDsl;

/// <summary>Walks the columns of one row with their coefficients, in a <c>foreach</c> that allocates nothing.</summary>
internal ref struct RowEntries(ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients)
{
    private readonly ReadOnlySpan<int> columns = columns;
    private readonly ReadOnlySpan<double> coefficients = coefficients;
    private int position = -1;

    public readonly (int Column, double Coefficient) Current => (columns[position], coefficients[position]);

    public readonly RowEntries GetEnumerator() => this;

    public bool MoveNext()
    {
        position++;
        return position < columns.Length;
    }
}

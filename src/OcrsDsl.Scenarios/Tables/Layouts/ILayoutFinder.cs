namespace OcrsDsl.Scenarios;

/// <summary>Recognises one kind of table from the first rows of a grid.</summary>
internal interface ILayoutFinder
{
    /// <summary>The layout, or null where the rows do not look like this table at all.</summary>
    /// <exception cref="TableException">The rows look like this table, but can be read in more than one way.</exception>
    Layout? Find(IReadOnlyList<Row> sample);

    /// <summary>Whether a row looks like this table's data, whatever stands above it.</summary>
    bool IsData(Row row);

    /// <summary>The fault for a grid in which no layout was found.</summary>
    TableException NoHeader(Place place);
}

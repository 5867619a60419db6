namespace OcrsDsl.Scenarios;

/// <summary>What the headings of a table's value columns name.</summary>
internal enum Across
{
    /// <summary>A long table, with one column of values.</summary>
    Nothing,

    /// <summary>A wide table, with a column for each period or season.</summary>
    Periods,

    /// <summary>A wide table, with a column for each type of container.</summary>
    Types,

    /// <summary>A matrix with origins down the side.</summary>
    Destinations,

    /// <summary>A matrix with destinations down the side.</summary>
    Origins,
}

namespace OcrsDsl.Scenarios;

/// <summary>What a table's numbers measure, which decides the units that they may have and whether dated rows add up.</summary>
internal enum TableMeasure
{
    Other,

    /// <summary>Containers that are counted, so that two rows in one period add up.</summary>
    Containers,

    Money,

    /// <summary>Whole periods, which may be given in days.</summary>
    Time,
}

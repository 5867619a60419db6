namespace OcrsDsl.Scenarios;

/// <summary>How a table stands to the types of container, if the scenario has any.</summary>
internal enum TypeScope
{
    /// <summary>Named outside <c>types</c>: a column of types splits it.</summary>
    EachType,

    /// <summary>Named under one type: a column of types splits it too, unless <c>where</c> chooses the rows by that column.</summary>
    OneType,

    /// <summary>The same for all types, as sailing times and slots are: never split.</summary>
    Shared,
}

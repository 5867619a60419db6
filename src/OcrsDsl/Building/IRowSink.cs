namespace OcrsDsl;

/// <summary>Takes the rows that parts declare: to build a model, or to try values against them.</summary>
internal interface IRowSink
{
    /// <summary>Takes a row of a constraint.</summary>
    void Require(Label row, Relation relation);

    /// <summary>Takes a row of a revenue or cost, which is its linear part plus its products.</summary>
    void Count(Label row, Linear money, FactorPair[] products);
}

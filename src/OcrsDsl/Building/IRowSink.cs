namespace OcrsDsl;

/// <summary>Takes the rows that parts declare: to build a model, or to try values against them.</summary>
internal interface IRowSink
{
    void Require(Label row, Relation relation);

    void Count(Label row, Linear money, (Linear Left, Linear Right)[] products);
}

namespace OcrsDsl.Planning;

/// <summary>A way to run the business one period at a time. It must use no demand of a later period.</summary>
internal interface IOperator
{
    /// <summary>Takes the period's decisions, and records them in the course that it runs.</summary>
    Progress Decide(Period t);
}

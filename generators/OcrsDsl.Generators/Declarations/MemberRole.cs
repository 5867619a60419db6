namespace OcrsDsl.Generators;

/// <summary>What a method declares. The names are those of the language's own enum.</summary>
internal enum MemberRole
{
    Parameter,
    Variable,
    Definition,
    Revenue,
    Cost,
    Constraint,
    Set,
    Addition,
}

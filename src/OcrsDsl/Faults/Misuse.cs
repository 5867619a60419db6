namespace OcrsDsl;

/// <summary>Mistakes that the compiler itself reports, through operators that exist only to be refused.</summary>
internal static class Misuse
{
    public const string ProductId = "OCRS0202";
    public const string Product =
        "A constraint cannot hold a product of variables. Make one factor a parameter, or move the product to a [Revenue] or [Cost].";
    public const string Cubic = "A term cannot hold a product of three variables. Make one factor a parameter.";
    public const string Quotient =
        "A model cannot divide by a variable. Multiply both sides by it, if that leaves no product of variables.";
    public const string OperatorId = "OCRS0208";
    public const string Strict = "A constraint cannot be strict. Use <= or >=; < and > are for If(...).";
    public const string Undecided = "This depends on the plan, so C# cannot branch on it. Write If(...).Then(...).Else(...).";
    public const string NotEqual = "A model cannot require two expressions to differ. Use <= or >=, or If(...).Then(...).";
}

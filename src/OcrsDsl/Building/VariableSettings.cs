namespace OcrsDsl;

/// <summary>What a declaration says of one variable. <see cref="Given"/> is null where it is a decision.</summary>
internal readonly record struct VariableSettings(double? Given, double Lower, double Upper, double NeverAbove, bool IsWhole)
{
    public int AddTo(Columns columns, Label label) => columns.Add(label, Lower, Upper, IsWhole, NeverAbove);
}

namespace OcrsDsl;

/// <summary>The lines that one declaration gives in one section of the text format.</summary>
internal readonly record struct LineFamily(string Section, string Name)
{
    /// <summary>Its kind and name, such as <c>constraint stock_balance</c>.</summary>
    public override string ToString() =>
        Section switch
        {
            TextFormat.Variables => $"variable {Name}",
            TextFormat.Change => $"rule {Name}",
            TextFormat.Profit => $"objective {Name}",
            _ => $"constraint {Name}",
        };
}

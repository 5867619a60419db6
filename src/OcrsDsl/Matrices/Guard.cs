namespace OcrsDsl;

/// <summary>A row applies only while a binary variable has this value.</summary>
internal readonly record struct Guard(int Column, bool IsOn)
{
    public Guard Opposite => new(Column, !IsOn);
}

namespace OcrsDsl;

/// <summary>A product of two variables in one row of money.</summary>
internal readonly record struct Product(int Row, int Left, int Right, double Coefficient);

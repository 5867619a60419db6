namespace OcrsDsl;

/// <summary>
/// Marks a partial class of declarations that formulations are composed from.
/// Its constructor may ask for other parts and the <see cref="Network"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ModelPartAttribute : Attribute;

namespace OcrsDsl;

/// <summary>Marks a part that a scenario switches on under <c>rules</c>, by the class's name in snake_case.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class RuleAttribute : Attribute;

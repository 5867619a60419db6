namespace OcrsDsl;

/// <summary>Marks a part that a scenario switches on under <c>rules</c>, by the class's name in snake_case.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class RuleAttribute : Attribute
{
    /// <summary>Whether a project's own rule of the same name is used in its place, so that a library can gain a rule and break nobody.</summary>
    public bool GivesWay { get; set; }
}

namespace OcrsDsl;

/// <summary>Marks a partial class that builds a model from parts.</summary>
/// <param name="parts">The parts, in the order their rows are written.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class FormulationAttribute(params Type[] parts) : Attribute
{
    /// <summary>The parts.</summary>
    public IReadOnlyList<Type> Parts => parts;

    /// <summary>The formulation that sets the prices first, when the scenario gives none.</summary>
    public Type? PricesFrom { get; set; }
}

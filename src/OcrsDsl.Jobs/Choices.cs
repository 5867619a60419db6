using OcrsDsl.Planning;

namespace OcrsDsl.Jobs;

/// <summary>The names that settings of jobs take.</summary>
public static class Choices
{
    /// <summary>The shipped formulations.</summary>
    public static IReadOnlyList<string> Models => Catalogue.Shipped.FormulationNames;

    /// <summary>The methods that decide period by period.</summary>
    public static IReadOnlyList<string> OperatingMethods => Methods.Operating;
}

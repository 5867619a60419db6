using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>The ways of planning that simulations and studies compare, by the names that users give them.</summary>
internal static class Methods
{
    /// <summary>The best plan with all demand known, which every loss is measured against.</summary>
    public const string Hindsight = "optimal";

    public const string PlannedFlow = "planned-flow";
    public const string Reorder = "reorder";
    public const string Rolling = "rolling";

    /// <summary>The methods that see demand one period at a time. Any other is a formulation, solved with all demand known.</summary>
    public static IReadOnlyList<string> Operating { get; } = [PlannedFlow, Reorder, Rolling];

    /// <summary>The formulation whose training a method rests on.</summary>
    public static Formulation TrainedOn(string method) =>
        method switch
        {
            PlannedFlow or Rolling => Optimal.Formulation,
            Reorder => Continuous.Formulation,
            _ => Catalogue.Shipped.Formulation(method),
        };
}

namespace OcrsDsl;

/// <summary>The elasticity of one lane on its own.</summary>
/// <param name="Origin">The code of the port that it leaves.</param>
/// <param name="Destination">The code of the port that it reaches.</param>
/// <param name="Type">The type of container, or null if the scenario has no types.</param>
/// <param name="GoingPrice">The mean price paid, weighted by containers.</param>
/// <param name="Elasticity">The elasticity at that price.</param>
public sealed record LaneElasticity(string Origin, string Destination, string? Type, double GoingPrice, Elasticity Elasticity);

namespace OcrsDsl.Solvers;

/// <summary>An offer and its weight in a blend.</summary>
internal readonly record struct WeightedOffer(Offer Offer, double Weight);

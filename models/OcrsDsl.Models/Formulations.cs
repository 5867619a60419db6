namespace OcrsDsl.Models;

/// <summary>Prices, rentals and empties chosen freely, with all demand known.</summary>
[Formulation(typeof(Flows), typeof(Pricing), typeof(Imbalance))]
public sealed partial class Optimal;

/// <summary>The (T,S) policy at given prices: every T periods, each port orders up to S.</summary>
[Formulation(typeof(Flows), typeof(Pricing), typeof(Imbalance), typeof(Ordering), typeof(PeriodicReview), PricesFrom = typeof(Optimal))]
public sealed partial class Periodic;

/// <summary>The (s,S) policy at given prices: a port that falls below s orders up to S.</summary>
[Formulation(typeof(Flows), typeof(Pricing), typeof(Imbalance), typeof(Ordering), typeof(ContinuousReview), PricesFrom = typeof(Optimal))]
public sealed partial class Continuous;

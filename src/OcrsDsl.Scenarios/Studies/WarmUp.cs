namespace OcrsDsl.Scenarios;

/// <summary>How a study finds its opening state.</summary>
internal enum WarmUp
{
    /// <summary>The scenario's own opening state.</summary>
    None,

    /// <summary>The average state of plans from the scenario's own, which enlarges the fleet.</summary>
    Published,

    /// <summary>The same average, scaled back to the true fleet.</summary>
    FleetConserving,
}

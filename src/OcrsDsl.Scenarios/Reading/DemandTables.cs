namespace OcrsDsl.Scenarios;

/// <summary>The demand on each lane, with a history turned into its mean and standard deviation. A table left out is null.</summary>
internal sealed record DemandTables(Table? Mean, Table? Stddev, Table? Series)
{
    /// <summary>Where a lane is given demand, or null if it has none.</summary>
    public Place? PlaceOfDemand(TableKey lane) => PlaceIfAny(Series?[lane]) ?? PlaceIfAny(Mean?[lane]) ?? PlaceIfAny(Stddev?[lane]);

    private static Place? PlaceIfAny(Entry? entry) => entry is { IsZero: false } ? entry.Place : null;
}

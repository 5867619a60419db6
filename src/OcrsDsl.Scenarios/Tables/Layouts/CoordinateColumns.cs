namespace OcrsDsl.Scenarios;

/// <summary>The columns of a list of ports that say where each lies. Only maps need them, so a flaw in them is no error.</summary>
internal sealed record CoordinateColumns(int Latitude, int Longitude)
{
    private static readonly HeadingSet Latitudes = new("latitude", "lat");
    private static readonly HeadingSet Longitudes = new("longitude", "lon", "long", "lng");

    public static CoordinateColumns? In(Row header) =>
        FirstHeaded(header, Latitudes) is { } latitude && FirstHeaded(header, Longitudes) is { } longitude
            ? new(latitude, longitude)
            : null;

    /// <summary>Both coordinates as YAML would give them, or neither.</summary>
    public IEnumerable<Pair> Of(Row row, FaultList faults)
    {
        if (new[] { row[Latitude], row[Longitude] }.All(cell => cell.IsBlank || cell.IsDash))
        {
            return [];
        }

        var latitude = PairOf("latitude", row, Latitude, faults);
        var longitude = latitude is null ? null : PairOf("longitude", row, Longitude, faults);
        return longitude is null ? [] : [latitude!, longitude];
    }

    private static Pair? PairOf(string key, Row row, int column, FaultList faults)
    {
        var place = row.PlaceOf(column);
        var range = (NumberShape)ScenarioFormat.Port.Find(key)!.Shape;
        if (Degrees.Of(row[column]) is { } degrees && range.Contains(degrees))
        {
            return new(new(place, key), new Scalar(place, Numbers.Exact(degrees)));
        }

        faults.CoordinateNotRead(place, row[column].Text, key, range);
        return null;
    }

    private static int? FirstHeaded(Row header, HeadingSet headings) =>
        header.Filled.Where(column => headings.Matches(header[column].Text)).Cast<int?>().FirstOrDefault();
}

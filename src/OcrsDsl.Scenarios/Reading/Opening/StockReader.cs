namespace OcrsDsl.Scenarios;

/// <summary>Gives each port its opening stock: its own, or else that of the table <c>stock</c>, or else the fleet's.</summary>
internal sealed class StockReader(Section file, TableReader tables, FaultList faults, Origins origins)
{
    /// <param name="ports">The ports as declared.</param>
    /// <param name="lanes">The lanes, with the demand that a fleet is in proportion to.</param>
    public List<PortData> WithStock(DeclaredPorts ports, IReadOnlyList<LaneData> lanes)
    {
        var table = tables.ReadAsWritten(file, "stock");
        var fleet = Fleet.Read(file, lanes, faults);
        var stocked = new List<PortData>();
        foreach (var port in ports.Data)
        {
            var listed = table?[new TableKey(stocked.Count)];
            if (ports.OwnStock(stocked.Count) is { } own)
            {
                WarnIfOverruled(listed, own, port.Code);
                stocked.Add(port);
            }
            else if (listed is not null)
            {
                origins.Note(listed.Place, "ports", port.Code, "stock");
                stocked.Add(port with { Stock = listed.Number });
            }
            else
            {
                stocked.Add(port with { Stock = fleet?.StockAt(port.Code) ?? 0 });
            }
        }

        return stocked;
    }

    // A child that brings a table of stock means it to replace what it inherits.
    private void WarnIfOverruled(Entry? listed, Node own, string port)
    {
        var childPath = origins.Root!.Place.Path;
        if (listed is not null && file["stock"]!.Place.Path == childPath && own.Place.Path != childPath)
        {
            faults.StockOverruledByPort(file["stock"]!.Place, port, own.Place);
        }
    }
}

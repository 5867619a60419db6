using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>How much room to make for a model. Lists that double as they grow would allocate several times the model's size.</summary>
internal readonly record struct ExpectedModelSize(int Columns, int Rows, int MoneyRows)
{
    // A family may leave out most of its members, so a very large count is not taken on trust.
    private const int MostMembersOfLayer = 2_000_000;

    // Room for a few helper variables and rows, besides one for each port.
    private const int Spare = 64;

    // A variable stands in about two rows, such as the balances at the two ends of a lane.
    private const int EntriesPerColumn = 2;

    // Most revenues and costs have a single term.
    private const int MoneyRowsPerExtraEntry = 8;

    public int RowEntries => (EntriesPerColumn * Columns) + Rows;

    public int MoneyEntries => MoneyRows + (MoneyRows / MoneyRowsPerExtraEntry);

    public static ExpectedModelSize Of(Formulation formulation, Network network) =>
        new(
            Columns: network.Layers.Sum(layer => RoomFor(formulation, layer, Role.Variable)),
            Rows: network.Layers.Sum(layer => RoomFor(formulation, layer, Role.Constraint)),
            MoneyRows: network.Layers.Sum(layer => RoomFor(formulation, layer, Role.Revenue, Role.Cost))
        );

    // The size of a rule's own set is not known yet, and is seldom large.
    private static int RoomFor(Formulation formulation, Network layer, params Role[] roles)
    {
        var declarations = PartShelf.TypesIn(formulation, layer).SelectMany(part => part.Declarations);
        var counted = declarations.Where(declaration => roles.Contains(declaration.Role) && declaration.MemberTypes.Count == 0);
        var members = counted.Sum(declaration => (long)new Family(declaration, layer, []).Count);
        return Spare + layer.Ports.Count + (int)Math.Min(MostMembersOfLayer, members);
    }
}

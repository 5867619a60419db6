using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>How much room to make for a model. Lists that double as they grow would allocate several times the model's size.</summary>
internal readonly record struct ExpectedModelSize(int Columns, int Rows, int MoneyRows)
{
    // A family may leave out most of its members, so a very large count is not taken on trust.
    private const int MostMembers = 2_000_000;

    // Room for a few helper variables and rows, besides one for each port.
    private const int Spare = 64;

    // A variable stands in about two rows, such as the balances at the two ends of a lane.
    private const int EntriesPerColumn = 2;

    // Most revenues and costs have a single term.
    private const int MoneyRowsPerExtraEntry = 8;

    public int RowEntries => (EntriesPerColumn * Columns) + Rows;

    public int MoneyEntries => MoneyRows + (MoneyRows / MoneyRowsPerExtraEntry);

    public static ExpectedModelSize Of(IReadOnlyList<PartType> parts, Network network) =>
        new(
            Columns: RoomFor(parts, network, Role.Variable),
            Rows: RoomFor(parts, network, Role.Constraint),
            MoneyRows: RoomFor(parts, network, Role.Revenue, Role.Cost)
        );

    private static int RoomFor(IReadOnlyList<PartType> parts, Network network, params Role[] roles)
    {
        var declarations = parts.SelectMany(part => part.Declarations).Where(declaration => roles.Contains(declaration.Role));
        var members = declarations.Sum(declaration => (long)new Family(declaration, network).Count);
        return Spare + network.Ports.Count + (int)Math.Min(MostMembers, members);
    }
}

namespace OcrsDsl.Scenarios;

/// <summary>What the reader refuses. Each is well above a 201-port network over 104 periods.</summary>
internal static class Limits
{
    public const int YamlBytes = 32 << 20;
    public const int YamlValues = 2_500_000;
    public const int Anchors = 100_000;
    public const int Nesting = 32;
    public const int ExtendsChain = 32;
    public const int TableBytes = 64 << 20;
    public const int TableValues = 2_500_000;
    public const int TableCells = 20_000_000;
    public const int TableColumns = 11_000;
    public const int RowLength = 1_000_000;
    public const int UnpackedWorkbookBytes = 256 << 20;
    public const int WorkbookTextBytes = 32 << 20;
    public const int Ports = 500;
    public const int Periods = 10_000;
    public const int PortPairPeriods = 20_000_000;
    public const int NameLength = 200;
    public const int StudyCells = 10_000;
    public const int StudyValues = 30_000_000;
    public const double Magnitude = 1e12;

    public static string Megabytes(int bytes) => Invariant($"{bytes >> 20} MB");
}

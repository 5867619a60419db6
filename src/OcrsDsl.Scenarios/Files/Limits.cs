using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>What the reader refuses. Each is well above a 201-port network over 104 periods.</summary>
internal static class Limits
{
    public const int YamlBytes = 32 * Megabyte;

    /// <summary>Lines, keys and values, with aliases expanded, across a file and those it extends.</summary>
    public const int YamlValues = 2_500_000;

    public const int Anchors = 100_000;

    /// <summary>Levels of lists and mappings inside each other.</summary>
    public const int Nesting = 32;

    /// <summary>Files in a chain of <c>extends</c>.</summary>
    public const int ExtendsChain = 32;

    /// <summary>A text table, whose bytes are held while its rows are streamed. Room for a million rows of 250 characters.</summary>
    public const int TableBytes = 256 * Megabyte;

    /// <summary>A workbook or an HTML table, which takes several times its size to read.</summary>
    public const int WorkbookBytes = 64 * Megabyte;

    /// <summary>The values that a table file gives, and also its lines.</summary>
    public const int TableValues = 2_500_000;

    /// <summary>The values of a table once the periods that it leaves out are filled in.</summary>
    public const int FilledTableValues = 2 * TableValues;

    /// <summary>All cells of a text table, whether blank, unread or read.</summary>
    public const int TableCells = 60_000_000;

    /// <summary>All cells that a sheet spans.</summary>
    public const int SheetCells = 20_000_000;

    /// <summary>Room for a column for each of the most periods, and others beside them.</summary>
    public const int TableColumns = 11_000;

    /// <summary>Bytes in a row of a text table, which for most text are its characters.</summary>
    public const int RowLength = 1_000_000;

    public const int UnpackedWorkbookBytes = 256 * Megabyte;

    /// <summary>A workbook's shared text, or its styles, which are held in memory.</summary>
    public const int WorkbookTextBytes = 32 * Megabyte;

    public const int Ports = 500;

    public const int Periods = 10_000;

    public const int DaysInPeriod = 366;

    /// <summary>The length of a dated horizon, so that its last day is a date.</summary>
    public const int HorizonDays = 1_000_000;

    /// <summary>The different dates or labels of periods in a table: every day of a century, in two spellings.</summary>
    public const int PeriodLabels = 75_000;

    /// <summary>Ports times ports times periods, which a model's size follows.</summary>
    public const int PortPairPeriods = 20_000_000;

    /// <summary>Types of container.</summary>
    public const int Types = 100;

    /// <summary>Ports times ports times types.</summary>
    public const int PortPairTypes = 1_000_000;

    /// <summary>Characters in the name of a port or group.</summary>
    public const int NameLength = 200;

    public const int StudyCells = 10_000;

    /// <summary>The values of all of a study's scenarios together.</summary>
    public const int StudyValues = 30_000_000;

    /// <summary>The size of any one number.</summary>
    public const double Magnitude = 1e12;

    private const int Megabyte = 1 << 20;

    public static string Megabytes(int bytes) => Invariant($"{bytes / Megabyte} MB");
}

namespace OcrsDsl.Scenarios;

/// <summary>Numbers by port, lane or group, written out in YAML or named as a file.</summary>
internal sealed record TableShape(Axis Axis, NumberShape Number, Timing Timing = Timing.Constant) : Shape
{
    /// <summary>Whether a file is read by period only where it cannot be read as one number for each entry.</summary>
    public bool IsUsuallyConstant { get; init; }

    /// <summary>Whether all types of container have the same table, so that a column of types does not split it.</summary>
    public bool IsShared { get; init; }

    /// <summary>Whether the rows are containers under way: they may come after the horizon, or in period 1 if overdue.</summary>
    public bool IsArrivals { get; init; }

    /// <summary>Whether a lane that is left out has none, rather than being free of the table.</summary>
    public bool IsDemand { get; init; }

    /// <summary>Whether a file is a list of things under way or promised, of which there may be none.</summary>
    public bool IsList { get; init; }

    /// <summary>Whether it is usual for an entry to have no row in some periods.</summary>
    public bool MayLackPeriods { get; init; }
}

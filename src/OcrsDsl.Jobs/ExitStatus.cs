namespace OcrsDsl.Jobs;

/// <summary>How a job ended. Scripts depend on the numbers.</summary>
public enum ExitStatus
{
    /// <summary>It did what was asked.</summary>
    Done = 0,

    /// <summary>A comparison found a difference.</summary>
    Different = 1,

    /// <summary>Bad input or usage, or a folder that cannot be written.</summary>
    BadInput = 2,

    /// <summary>It is proved that there is no feasible plan.</summary>
    Infeasible = 3,

    /// <summary>It stopped before any plan was found.</summary>
    Stopped = 4,

    /// <summary>A fault in the tool.</summary>
    Bug = 70,
}

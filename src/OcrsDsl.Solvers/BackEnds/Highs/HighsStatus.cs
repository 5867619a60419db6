namespace OcrsDsl.Solvers;

/// <summary>Those of HiGHS's model statuses that are told apart here, by its own numbers.</summary>
internal enum HighsStatus
{
    EmptyModel = 6,
    Optimal = 7,
    Infeasible = 8,
    Unbounded = 10,
    BelowFloor = 11,
    TimeLimit = 13,
    Interrupted = 17,
}

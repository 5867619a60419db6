namespace OcrsDsl.Solvers;

/// <summary>Makes a plan from whole numbers by solving the other columns again, so that no constant's tolerance leaks into it.</summary>
internal static class Completion
{
    /// <summary>Puts forward the best plan that has some whole numbers.</summary>
    /// <param name="exact">An exact program, whose whole columns this leaves held.</param>
    /// <param name="wholeNumbers">Values from which the whole columns are taken.</param>
    /// <param name="margins">Whether a plan inside the margins may be offered.</param>
    /// <param name="best">The best plan so far.</param>
    public static void Offer(SwitchedProgram exact, double[] wholeNumbers, Margins margins, Incumbent best)
    {
        exact.HoldAll(wholeNumbers);
        var isSolved = exact.Solve(Margins.KeptClear) == Outcome.Optimal;
        var mayEnterMargins = margins == Margins.Open && exact.HasMargins;
        if (isSolved)
        {
            best.Consider(exact.Values);
        }

        if (mayEnterMargins && exact.Solve(Margins.Open) == Outcome.Optimal)
        {
            best.Consider(exact.Values);
        }
    }

    /// <summary>Whether some plan with these whole numbers keeps clear of the margins.</summary>
    public static bool CanKeepClear(SwitchedProgram exact, double[] wholeNumbers)
    {
        exact.HoldAll(wholeNumbers);
        return exact.Solve(Margins.KeptClear) != Outcome.Infeasible;
    }
}

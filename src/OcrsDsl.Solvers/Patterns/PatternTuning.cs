namespace OcrsDsl.Solvers;

/// <summary>The tolerances and tuning numbers of the search among patterns. Those of its moves are in <see cref="PatternMoves"/>.</summary>
internal static class PatternTuning
{
    /// <summary>A smaller gain in profit is the solver's rounding, and no improvement.</summary>
    public const double LeastGain = 1e-6;

    /// <summary>A condition with a smaller dual has it only from rounding, and does not hold the plan back.</summary>
    public const double LeastPressure = 1e-7;

    /// <summary>With this many switches pressed, flipping all at once is tried first, since it can save a solve for each.</summary>
    public const int FewestFlippedTogether = 4;

    /// <summary>Annealing ends after this many steps for each switch with no better pattern, by when one is unlikely.</summary>
    public const int IdleStepsPerSwitch = 40;

    /// <summary>Rounds double up to this many steps for each switch, so that the search still returns often to the best.</summary>
    public const int MostRoundStepsPerSwitch = 4;

    /// <summary>The heat as a share of one chain's part of the profit, since a move changes one chain.</summary>
    public const double HeatShare = 0.001;

    /// <summary>A move may lose this many heats more than is accepted, since the descent after it can win that back.</summary>
    public const double HeatsWonBack = 5;
}

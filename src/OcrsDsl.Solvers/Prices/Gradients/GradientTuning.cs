namespace OcrsDsl.Solvers;

/// <summary>The tolerances and tuning numbers of the gradient steps.</summary>
internal static class GradientTuning
{
    /// <summary>The steps between restarts: enough for the pull to the start to smooth out their swings.</summary>
    public const int StepsPerRound = 100;

    /// <summary>The duals of this many first rounds are too rough to be worth a bound.</summary>
    public const int RoughRounds = 4;

    /// <summary>Those rounds are short, since the columns that are near to paying change fast.</summary>
    public const int StepsPerRoughRound = 50;

    /// <summary>The steps converge slowly at the end, so after this many rounds column generation takes over.</summary>
    public const int MostRounds = 60;

    /// <summary>The bound has settled when this many rounds lowered it by less than the gap. One round alone can stall by chance.</summary>
    public const int SettlingRounds = 2;

    /// <summary>Stands in for a smaller gap in that test, which the steps might never meet.</summary>
    public const double LeastSettlingGap = 1e-4;

    /// <summary>The rounds must grow by this factor from one plan to the next, so that plans stay a small part of the work.</summary>
    public const double PlanSpacing = 1.5;

    /// <summary>An unused column that loses more than this share of the usual price is far from paying, and sits a round out.</summary>
    public const double NearShare = 0.05;

    /// <summary>The first weight of dual steps against primal ones, as a share of the usual price. Each round corrects it.</summary>
    public const double FirstBalance = 0.3;

    /// <summary>The balance stays above this, so that the duals keep moving.</summary>
    public const double LeastBalance = 0.01;

    /// <summary>At first the balance stays below this, so that the columns keep moving. Most models are proved soonest that way.</summary>
    public const double MostEarlyBalance = 0.4;

    /// <summary>That limit holds for this many rounds, the rough ones included.</summary>
    public const int EarlyRounds = 14;

    /// <summary>Then it may rise to this. Over a long horizon a container is worth many rentals, so the duals have far to go.</summary>
    public const double MostBalance = 100;

    /// <summary>The power of its imbalance by which a round corrects the balance: well under one, since one round is noisy.</summary>
    public const double Adaptation = 0.35;

    /// <summary>A column whose rows carry no sales is given this share of the mean row's volume, so that it can still move.</summary>
    public const double QuietColumnShare = 1e-3;

    /// <summary>Keeps sizes and the usual price above zero, since they are divided by.</summary>
    public const double LeastSize = 1e-9;

    /// <summary>Keeps the step of a column that is in no row finite.</summary>
    public const double LeastColumnNorm = 1e-3;

    /// <summary>Keeps the step of a price finite where no limit moves with it.</summary>
    public const float LeastCurvature = 1e-12f;
}

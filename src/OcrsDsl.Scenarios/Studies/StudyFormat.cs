namespace OcrsDsl.Scenarios;

/// <summary>The one definition of the study format. <see cref="StudyReader"/>, or a reader that it calls, reads each key.</summary>
internal static class StudyFormat
{
    /// <summary>The columns of a study's summary after its axes, which no axis may be called.</summary>
    public static readonly string[] SummaryColumns =
    [
        "method",
        "profit",
        "profit_ci95",
        "revenue",
        "repositioning_cost",
        "penalty",
        "repositioned",
        "runs",
        "infeasible_runs",
        "max_gap",
        "other_costs",
        "service_level",
        "unsolved_runs",
        "rule_breaking_runs",
        "loss",
        "loss_ci95",
    ];

    public static readonly NumberShape Draws = new(1, 10_000, Whole: true);

    public static readonly ChoiceShape Method = new(Experiment.AllMethods);

    private static readonly EitherShape Anything = new();
    private static readonly EitherShape ValuesOrSets = new(new ListShape(Anything), new NamedShape(Anything));

    public static readonly RecordShape Shape = new(
        ScenarioFormat.VersionKey,
        new("name", ScenarioFormat.Text, "The name shown in results. Default: the file's name."),
        new("base", ScenarioFormat.Text, "The scenario file that every cell changes.", Required: true),
        new(
            "axes",
            new NamedShape(ValuesOrSets),
            "For each axis, a list of values for the scenario key it is named after, or named sets of overrides."
        ),
        new(
            "one_at_a_time",
            new ListShape(ScenarioFormat.Text),
            "Axes that are varied one at a time, the others of them staying at their first value."
        ),
        new("training_draws", Draws, "Draws of demand that prices and levels are averaged over. Default 10."),
        new("test_draws", Draws, "Draws of demand that each method is measured on. Default 30."),
        new("seed", new NumberShape(0, int.MaxValue, Whole: true), "Fixes the draws, which every cell shares. Default 1."),
        new(
            "warm_up",
            new ChoiceShape("none", "published", "fleet-conserving"),
            "How the opening state is found. Default: fleet-conserving."
        ),
        new("methods", new ListShape(Method), "The methods to compare. Default: all."),
        new("gap", new NumberShape(0, 1), "The gap at which each solve stops. Default 0.001."),
        new("effort", new NumberShape(0.001, 1000), "Each solve's work, as a share of the default for 'ocrs solve'. Default 0.02.")
    );
}

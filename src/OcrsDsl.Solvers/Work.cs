namespace OcrsDsl.Solvers;

/// <summary>
/// Estimates of what each kind of step costs, in microseconds. They are made from counts and never from the clock,
/// so a search stops at the same point on every run. Changing one can therefore change a plan.
/// </summary>
internal static class Work
{
    public const double PerSecond = 1e6;

    // An effort of one allows any model fifteen seconds, and a large one more in step with its size.
    private const double DefaultForAnyModel = 15e6;
    private const double DefaultPerColumn = 500;

    // A simplex iteration works through the rows, and more lightly through the columns.
    private const double IterationOverhead = 5;
    private const double IterationPerRow = 0.04;
    private const double IterationPerColumn = 0.006;

    // Even a solve of no iterations has to be called, and to factor its basis.
    private const double SolveOverhead = 250;
    private const int IterationsToStartSolve = 15;

    // An iteration of the interior point method solves a system over all columns, by many passes.
    private const double InteriorIterationPerColumn = 0.6;

    // GLOP and CLP, through OR-Tools, take about this many times as long as HiGHS.
    private const double OrToolsFactor = 2;

    // Each iteration of a whole-number search also pays for cuts, propagation and heuristics.
    private const double SearchFactor = 4;

    // A whole-number search presolves before it counts any iteration.
    private const double IterationsToStartSearch = 200;

    // The root of a general search alone takes thousands of iterations, and cannot be cut short by counting them.
    private const double RootIterationsPerRow = 30;

    // SCIP is limited by nodes, each of which is taken to cost this many iterations.
    private const double IterationsPerScipNode = 300;

    // Finding a reduced profit reads the few entries of one column.
    private const double PerColumnPriced = 0.005;

    // A column in a block is also sorted by its threshold, and adds a piece to the block's profit.
    private const double PerBlockColumnBounded = 0.05;

    // A block that sells whole units counts each of its sales at each price that could be the best.
    private const double PerWholeSaleTried = 0.003;

    // Seeding the master adds a few offers for each block, after an overhead worth some blocks more.
    private const double SeedingPerBlock = 30;
    private const int SeedingOverheadInBlocks = 10;

    // A round of gradient steps looks at every column once, and then at those that move in every step.
    private const double GradientRoundPerColumn = 0.01;
    private const double GradientStepPerColumn = 0.004;

    // A pivot in a network goes round one cycle. Besides, it prices some arcs and revalues some nodes.
    private const double PerNetworkPivot = 0.3;
    private const double PerArcPriced = 0.002;
    private const double PerNodeWalked = 0.006;

    // A solve of a network first hands over its changes, and finds the flows of the last tree.
    private const double NetworkSolveOverhead = 20;
    private const double PerArcStarted = 0.03;

    // Even a pattern that was seen before has to be spelt out and looked up.
    private const double PerSwitchLookedUp = 0.1;

    /// <summary>What an effort of one allows a model.</summary>
    public static double Default(int columns) => DefaultForAnyModel + (DefaultPerColumn * columns);

    public static double OfHighsSolve(long iterations, int rows, int columns) =>
        SolveOverhead + ((iterations + IterationsToStartSolve) * OfIteration(rows, columns));

    public static double OfInteriorPoint(long iterations, int columns) => InteriorIterationPerColumn * iterations * columns;

    public static double OfOrToolsSolve(long iterations, int rows, int columns) => OrToolsFactor * OfHighsSolve(iterations, rows, columns);

    public static double OfSearchIterations(long iterations, LinearProblem problem) => OfSearchIteration(problem) * iterations;

    public static double OfStartingSearch(LinearProblem problem) => IterationsToStartSearch * OfSearchIteration(problem);

    public static double OfSearchRoot(LinearProblem problem) =>
        RootIterationsPerRow * problem.Rows * OfIteration(problem.Rows, problem.Columns);

    /// <summary>How many of SCIP's nodes some work pays for.</summary>
    public static double InScipNodes(double work, int rows, int columns) => work / IterationsPerScipNode / OfIteration(rows, columns);

    public static double OfPricingColumns(long columns) => PerColumnPriced * columns;

    public static double OfLagrangianBound(int otherColumns, int blockColumns) =>
        OfPricingColumns(otherColumns) + (PerBlockColumnBounded * blockColumns);

    public static double OfTryingWholeSales(long sales) => PerWholeSaleTried * sales;

    public static double OfSeedingMaster(int blocks) => SeedingPerBlock * (SeedingOverheadInBlocks + blocks);

    public static double OfGradientRound(int columns, int steps, int movingColumns) =>
        (GradientRoundPerColumn * columns) + (GradientStepPerColumn * steps * movingColumns);

    public static double OfStartingNetwork(int arcs) => NetworkSolveOverhead + (PerArcStarted * arcs);

    public static double OfNetworkSolve(long pivots, long arcsPriced, long nodesWalked) =>
        (PerNetworkPivot * pivots) + (PerArcPriced * arcsPriced) + (PerNodeWalked * nodesWalked);

    public static double OfLookingUpPattern(int switches) => PerSwitchLookedUp * switches;

    private static double OfIteration(int rows, int columns) =>
        IterationOverhead + (IterationPerRow * rows) + (IterationPerColumn * columns);

    private static double OfSearchIteration(LinearProblem problem) => SearchFactor * OfIteration(problem.Rows, problem.Columns);
}

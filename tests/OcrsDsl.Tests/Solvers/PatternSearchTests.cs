using OcrsDsl.Models;
using OcrsDsl.Planning;

namespace OcrsDsl.Tests;

public class PatternSearchTests
{
    // Here ordering in every period is feasible but poor, and only following the policy period by period comes near the bound.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void The_effort_of_a_study_comes_within_two_percent_at_given_levels(int seed)
    {
        var trained = ThisProject.Load(Repository.File("tests/OcrsDsl.Tests/Solvers/trained-levels.yaml"));
        var plan = Continuous.Build(Draws.Test(trained, seed, draw: 0)).Solve(new() { Effort = 0.02 });
        Assert.InRange(plan.Gap, 0, 0.02);
    }
}

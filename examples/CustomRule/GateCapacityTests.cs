using OcrsDsl;
using OcrsDsl.Models;

namespace CustomRule;

public class GateCapacityTests
{
    // A change to the rule shows as a few changed lines of the .verified.txt file.
    [Fact]
    public Task OptimalModel() => Verify(NarrowGate.Optimal().ToText());

    [Fact]
    public void CountsAllLanesTogether()
    {
        var trial = new Trial(NarrowGate.Optimal()).SetRepositioned("Hub", "East", 1, 20).SetRepositioned("Hub", "West", 1, 14);
        Assert.Equal(4, trial.FitThroughGate("Hub", 1));
        Assert.Equal(0, trial.FitThroughGate("Hub", 2));
    }

    // 30 empties get out in time, and each earns 5 less its cost of 1.
    [Fact]
    public void LimitsProfit() => Assert.Equal(120, NarrowGate.Optimal().Solve().Profit, 6);
}

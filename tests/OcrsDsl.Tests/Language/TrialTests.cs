using OcrsDsl.Models;

namespace OcrsDsl.Tests;

public class TrialTests
{
    private static Trial OptimalTrial(string scenario) => new(Optimal.Build(Scratch.Network(scenario)));

    private static string FaultIn(Func<object> use) => Assert.Throws<ModelException>(use).Message;

    [Fact]
    public void A_constraint_says_by_how_much_it_is_broken()
    {
        var trial = OptimalTrial(Samples.Tiny + "rules: { vessel_capacity: { slots: { B: { A: [5, 9] } } } }");
        trial.SetRepositioned("B", "A", 1, 8).SetRepositioned("B", "A", 2, 8).SetRepositioned("A", "B", 1, 1000);
        Assert.Equal(3, trial.EmptiesFitOnBoard("B", "A", 1));
        Assert.Equal(0, trial.EmptiesFitOnBoard("B", "A", 2));
        Assert.Equal(0, trial.EmptiesFitOnBoard("A", "B", 1));
    }

    [Fact]
    public void An_equality_is_broken_on_either_side()
    {
        var trial = OptimalTrial(Samples.Tiny).SetStock("A", 1, 20).SetRented("A", "B", 2, 12);
        Assert.Equal(1, trial.SetStock("A", 2, 9).StockBalance("A", 2));
        Assert.Equal(0, trial.SetStock("A", 2, 10).StockBalance("A", 2));
        Assert.Equal(4, trial.SetStock("A", 2, 14).StockBalance("A", 2));
    }

    [Fact]
    public void A_choice_is_judged_by_its_condition_with_no_binary_set()
    {
        var trial = new Trial(Continuous.Build(Scratch.Network(Samples.TinyPriced)))
            .SetReorderPoint("A", 10)
            .SetOrderUpTo("A", 25)
            .SetOrdered("A", 1, 15);
        Assert.Equal(1, trial.SetPosition("A", 1, 9).Reorder("A", 1));
        Assert.Equal(15, trial.SetPosition("A", 1, 10).Reorder("A", 1));
    }

    [Fact]
    public void Definitions_are_read_from_the_values() =>
        Assert.Equal(36, OptimalTrial(Samples.Tiny).SetPrice("A", "B", 4).Demand("A", "B", 2));

    [Fact]
    public void A_rule_that_is_off_or_a_wrong_index_is_an_error_and_not_a_pass()
    {
        var trial = OptimalTrial(Samples.TinyPriced);
        Assert.Contains("does not have 'vessel_capacity'", FaultIn(() => trial.EmptiesFitOnBoard("A", "B", 1)));
        Assert.Contains("no period 3", FaultIn(() => trial.StockBalance("A", 3)));
        Assert.Contains("is given", FaultIn(() => trial.SetPrice("A", "B", 1)));
        Assert.Contains("no price", FaultIn(() => trial.Price("B", "A")));
    }
}

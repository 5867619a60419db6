namespace OcrsDsl.Tests;

/// <summary>X lies in -4 to 6 and Y in 0 to 10. Every optimum is worked by hand.</summary>
public class LinearisationTests
{
    private static double Best(Func<Probe, Relation?> constraint, Func<Probe, Linear> revenue) =>
        Probe.Build(constraint, revenue).Solve(new() { Gap = 0 }).Profit;

    private static int Binaries(Func<Probe, Relation?> constraint, Func<Probe, Linear> revenue) =>
        Probe.Build(constraint, revenue).Columns.IsWhole.Count(whole => whole);

    private static string FaultIn(Func<Probe, Relation?> constraint) =>
        Assert.Throws<ModelException>(() => Probe.Build(constraint, p => 0)).Message;

    [Fact]
    public void A_maximum_that_the_model_pushes_down_needs_no_binary()
    {
        static Linear Revenue(Probe p) => p.X() - 2 * Max(p.X() - 1, 0);
        Assert.Equal(1, Best(_ => null, Revenue), 6);
        Assert.Equal(0, Binaries(p => Max(p.X(), p.Y()) <= 3, Revenue));
        Assert.Equal(6, Best(p => Max(p.X(), p.Y()) <= 3, p => p.X() + p.Y()), 6);
    }

    [Fact]
    public void A_maximum_that_the_model_pushes_up_is_still_exact()
    {
        Assert.Equal(8, Best(_ => null, p => Max(p.X(), -2 * p.X())), 6);
        Assert.Equal(-1, Best(p => Max(p.X(), p.Y()) >= 5, p => -p.X() - p.Y()), 6);
        Assert.Equal(1, Binaries(_ => null, p => Max(p.X(), -2 * p.X())));
    }

    [Fact]
    public void Minima_and_maxima_nest()
    {
        Assert.Equal(3, Best(_ => null, p => Min(Max(p.X(), 1 - p.X()), 3)), 6);
        Assert.Equal(12, Best(p => Min(p.X(), p.Y()) == 2, p => p.X() + p.Y()), 6);
    }

    [Fact]
    public void A_maximum_that_bounds_decide_leaves_no_trace()
    {
        var plain = Probe.Build(p => p.Y() <= 3, p => p.Y());
        var withMaximum = Probe.Build(p => Max(p.Y(), -1) <= 3, p => p.Y());
        Assert.Equal(plain.ToText(), withMaximum.ToText());
    }

    [Fact]
    public void Below_means_by_a_thousandth_and_at_most_means_exactly()
    {
        Assert.Equal(11.999, Best(p => If(p.X() < 2).Then(p.Y() <= 10).Else(p.Y() <= 1), p => p.X() + p.Y()), 6);
        Assert.Equal(12, Best(p => If(p.X() <= 2).Then(p.Y() <= 10).Else(p.Y() <= 1), p => p.X() + p.Y()), 6);
        Assert.Equal(11.999, Best(p => If(p.X() >= 2).Then(p.Y() <= 1), p => p.X() + p.Y()), 6);
    }

    [Fact]
    public void Choices_nest_and_hold_several_rows()
    {
        static Relation Tiers(Probe p) =>
            If(p.X() > 0).Then(If(p.X() > 4).Then(p.Y() == 0).Else(p.Y() <= 7 & p.Y() <= p.X() + 1)).Else(p.Y() <= 8);
        Assert.Equal(9, Best(Tiers, p => p.X() + p.Y()), 6);
        Assert.Equal(12, Best(Tiers, p => 2 * p.X() + 0.5 * p.Y()), 6);
    }

    [Fact]
    public void A_constant_comes_from_the_bounds_and_from_other_rows()
    {
        var model = Probe.Build(p => p.Y() <= 4 & If(p.X() < 2).Then(p.Y() <= 1), p => p.Y());
        Assert.Contains("holds.2.then: y + 3 holds.holds <= 4", model.ToText());
    }

    [Fact]
    public void A_choice_over_an_unbounded_variable_names_it()
    {
        var t = Scratch.Network(Samples.OneLane).Period(2);
        var fault = Assert.Throws<ModelException>(() => Probe.Build(p => If(p.X() < 2).Then(p.Unbounded(t) <= 1), p => p.Y()));
        Assert.Contains("none follows for unbounded[2]", fault.Message);
    }

    [Fact]
    public void An_expression_can_be_made_whole() => Assert.Equal(7.5, Best(p => Whole(p.Y() / 2.5) & p.Y() <= 9, p => p.Y()), 6);

    [Fact]
    public void A_period_outside_the_horizon_is_an_error_and_not_a_zero()
    {
        var first = Scratch.Network(Samples.OneLane).Period(1);
        Assert.Contains("In holds: 'unbounded' is read in period 0", FaultIn(p => p.Unbounded(first - 1) <= 1));
        Assert.Contains("period 4, outside 1 to 3", FaultIn(p => p.Unbounded(first + 3) <= 1));
    }

    [Fact]
    public void A_division_by_zero_is_an_error_and_not_a_dropped_row() =>
        Assert.Contains("In holds: A coefficient or limit is not a finite number", FaultIn(p => p.X() / 0 <= 1));

    [Fact]
    public void A_very_long_chain_of_additions_does_not_overflow_the_stack()
    {
        static Linear Chain(Probe p) => Enumerable.Range(0, 200_000).Aggregate((Linear)0, (total, _) => total + p.Y());
        Assert.Equal(0.5, Best(p => Chain(p) <= 100_000, p => p.Y()), 6);
    }

    [Theory]
    [InlineData(SolverKind.Highs)]
    [InlineData(SolverKind.Glop)]
    [InlineData(SolverKind.Clp)]
    public void Unlimited_profit_is_not_called_infeasible(SolverKind solver)
    {
        var t = Scratch.Network(Samples.OneLane).Period(2);
        var model = Probe.Build(p => p.X() <= p.Unbounded(t), p => p.Unbounded(t));
        var fault = Assert.Throws<ModelException>(() => model.Solve(new() { Solver = solver }));
        Assert.Contains("no upper limit", fault.Message);
    }
}

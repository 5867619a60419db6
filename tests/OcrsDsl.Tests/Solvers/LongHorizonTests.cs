using OcrsDsl.Models;

namespace OcrsDsl.Tests;

public class LongHorizonTests
{
    // With so scarce a fleet the gradient steps can come to rest short of the default gap, and what follows them is far slower.
    private const double Gap = 0.005;

    // Containers are scarce and each is rented dozens of times, so its worth is far above any one price.
    [Theory]
    [InlineData(156)]
    [InlineData(260)]
    public void Prices_for_years_of_a_scarce_fleet_are_proved_with_little_effort(int periods)
    {
        var network = Ring.Of(ports: 12, periods, stock: 150, price: null);

        var plan = Optimal.Build(network).Solve(new() { Gap = Gap, Effort = 0.2 });

        Assert.InRange(plan.Gap, 0, Gap);
    }
}

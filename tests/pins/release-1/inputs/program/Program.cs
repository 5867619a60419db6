using Library;
using OcrsDsl;
using OcrsDsl.Models;
using OcrsDsl.Scenarios;
using Shuttling;

var plan = Shuttle
    .Optimal()
    .Solve(
        new SolveOptions
        {
            Gap = 0,
            Solver = SolverKind.Highs,
            TimeLimit = TimeSpan.FromMinutes(1),
        }
    );
Console.WriteLine($"profit {plan.Profit:F2}, bound {plan.Bound:F2}, optimal {plan.IsOptimal}");
Console.WriteLine($"revenue {plan.Revenue:F2}, empties {plan.RepositioningCost:F2}, penalty {plan.Penalty:F2}, other {plan.OtherCosts:F2}");
Console.WriteLine(
    $"price {plan.Price(Shuttle.Ports.A, Shuttle.Ports.B):F2}, rented {plan.Rented("A", "B", 3):F2}, surplus {plan.Surplus("all"):F2}"
);
Console.WriteLine($"tolled {plan.Tolled("B", 1) + plan.Tolled("B", 2):F2}, json {plan.ToJson().Contains("\"rentals\"")}");

var trial = new Trial(Shuttle.Optimal()).SetRepositioned("B", "A", 1, 9).SetTolled("B", 1, 2);
Console.WriteLine($"over the gate by {trial.FitsGate("B", 1):F2}");

var shorter = Shuttle.Network.With(Shuttle.Scenario with { Periods = 1, InTransit = [new Arrival("A", 1, 5)] });
Console.WriteLine($"one period earns {NoPenalty.Build(shorter).Solve().Profit:F2} with a fleet of {shorter.Fleet}");

var policy = Continuous.Build(ThisProject.Load("../policy.scenario.yaml"));
var stored = File.ReadAllText("../../stored/optimal.txt");
Console.WriteLine($"same model as stored: {Optimal.Build(ThisProject.Load("../network.scenario.yaml")).ToText() == stored}");
Console.WriteLine($"reorder point {policy.Solve().ReorderPoint("GAM"):F2}");

try
{
    ThisProject.Load("../misspelt.yaml");
}
catch (ScenarioException faulty)
{
    Console.WriteLine($"fault {faulty.Faults[0].Id} at line {faulty.Faults[0].Line}");
}

try
{
    Optimal.Build(ThisProject.Load("../impossible.scenario.yaml")).Solve();
}
catch (NoPlanException none)
{
    Console.WriteLine($"infeasible {none.IsInfeasible}");
}

[Formulation(typeof(Flows), typeof(Pricing))]
public partial class NoPenalty;

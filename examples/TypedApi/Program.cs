using OcrsDsl;
using OcrsDsl.Models;
using TypedApi;
using static TypedApi.TransPacific.Ports;

// TransPacific is generated from trans-pacific.scenario.yaml, with a member for each port.
var optimal = TransPacific.Optimal().Solve();
Console.WriteLine($"optimal earns {optimal.Profit:N0}, within {optimal.Gap:P2} of the best possible");
Console.WriteLine($"it charges {optimal.Price(NB, LA):F2} from Ningbo to Los Angeles, and {optimal.Price(LA, NB):F2} back");

// A policy takes its prices from the optimal model.
var periodic = TransPacific.Periodic().Solve();
Console.WriteLine($"ordering up to S every period earns {periodic.Profit:N0}, with S = {periodic.OrderUpTo(NB):N0} at Ningbo");

// A scenario is a record, so a variation is one line.
var dearer = Optimal.Build(TransPacific.Network.With(TransPacific.Scenario with { RepositioningWeight = 1 })).Solve();
Console.WriteLine($"paying the full cost of empties, it earns {dearer.Profit:N0}");

// dotnet run plan.cs
// Outside this repository, add the line: #:package OcrsDsl@2.0.0
#:property PublishAot=false
#:property RootNamespace=

using OcrsDsl;
using OcrsDsl.Models;

// Shuttle is generated from shuttle.scenario.yaml, beside this file.
var plan = Shuttle.Optimal().Solve();
Console.WriteLine(
    FormattableString.Invariant($"profit {plan.Profit:F0} at a price of {plan.Price(Shuttle.Ports.Hamburg, Shuttle.Ports.Gdansk):F0}")
);

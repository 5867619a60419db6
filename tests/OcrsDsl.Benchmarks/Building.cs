using Google.OrTools.LinearSolver;
using MpSolver = Google.OrTools.LinearSolver.Solver;
using MpVariable = Google.OrTools.LinearSolver.Variable;

namespace OcrsDsl.Benchmarks;

/// <summary>The time from a network to a loaded solver, for the optimal model at fixed prices.</summary>
internal static class Building
{
    public static void AgainstOperators()
    {
        var network = Ring(ports: 20, periods: 52);
        using (var solver = WithOperators(network))
        {
            solver.Solve();
            var (theirs, ours) = (solver.Objective().Value(), Optimal.Build(network).Solve().Profit);
            Console.WriteLine(
                Math.Abs(theirs - ours) < 1e-6 * ours
                    ? $"both models earn {ours:F2}"
                    : throw new InvalidOperationException($"The models differ: {theirs} and {ours}.")
            );
        }

        static int Operators(Network network)
        {
            using var solver = WithOperators(network);
            return solver.NumVariables();
        }

        foreach (
            var (sized, heap) in new[] { network, Ring(ports: 20, periods: 520) }.SelectMany(sized =>
                new[] { (sized, Heap.Emptied), (sized, Heap.Warm) }
            )
        )
        {
            var ((columns, generated), operators) = (
                Measure.Steady(() => Loaded(sized), heap),
                Measure.Steady(() => Operators(sized), heap).Seconds
            );
            Console.WriteLine(
                $"{heap} heap, {columns:N0} columns: generated {generated:F3} s, LinearExpr operators {operators:F3} s; ratio {operators / generated:F1}"
            );
        }
    }

    public static void Growth()
    {
        static long Allocated(Network network)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Loaded(network);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first pass only lets the code be optimised.
        var (small, large, huge) = (Ring(20, 52), Ring(20, 520), Ring(20, 5200));
        Measure.Steady(() => Loaded(small));
        foreach (var heap in new[] { Heap.Emptied, Heap.Warm })
        {
            var times = new[] { small, large, huge }.Select(network => Measure.Steady(() => Loaded(network), heap).Seconds).ToList();
            Console.WriteLine(
                $"{heap} heap, 52, 520 and 5,200 periods: {times[0]:F3}, {times[1]:F3} and {times[2]:F3} s; ratios {times[1] / times[0]:F1} and {times[2] / times[1]:F1}"
            );
        }

        var (few, many) = (Allocated(small), Allocated(large));
        Console.WriteLine($"allocated {few >> 20} to {many >> 20} MB; ratio {(double)many / few:F1}");
    }

    // Every column is loaded, though a real solve would hold most of them back.
    private static int Loaded(Network network)
    {
        var model = Optimal.Build(network);
        var problem = LinearProblem.Of(model, new Objective(model));
        using var solver = new HighsBackEnd(problem, new(new(), 0));
        solver.Add(new(problem.Profit, problem.Lower, problem.Upper, problem.Start, problem.Row, problem.Coefficient));
        return problem.Columns;
    }

    private static MpSolver WithOperators(Network network)
    {
        var (solver, last) = (MpSolver.CreateSolver("GLOP"), network.Periods.Count);
        MpVariable[] ByPeriod() => [.. network.Periods.Select(_ => solver.MakeNumVar(0, double.PositiveInfinity, ""))];
        var (rented, moved) = (network.Lanes.Select(_ => ByPeriod()).ToList(), network.Lanes.Select(_ => ByPeriod()).ToList());
        foreach (var (lane, t) in network.Lanes.SelectMany(lane => network.Periods.Select(t => (lane, t))))
        {
            solver.Add(rented[lane.Index][t.Number - 1] <= lane.Demand(t) * (1 - (lane.GivenPrice.Value / lane.PriceCap)));
        }

        var profit = network
            .Lanes.SelectMany(lane =>
                network.Periods.Select(
                    (_, t) =>
                        (lane.GivenPrice.Value * rented[lane.Index][t]) - (network.RepositioningWeight * lane.Cost * moved[lane.Index][t])
                )
            )
            .ToList();
        foreach (var port in network.Ports)
        {
            var stock = ByPeriod();
            for (var t = 0; t < last; t++)
            {
                var balance = t == 0 ? new LinearExpr() + port.Stock : stock[t - 1] + 0;
                foreach (var lane in port.Inbound.Where(lane => t >= lane.SailingTime))
                {
                    balance +=
                        t >= lane.RentalTime
                            ? moved[lane.Index][t - lane.SailingTime] + rented[lane.Index][t - lane.RentalTime]
                            : moved[lane.Index][t - lane.SailingTime] + 0;
                }

                foreach (var lane in port.Outbound)
                {
                    balance -= rented[lane.Index][t] + moved[lane.Index][t];
                }

                solver.Add(stock[t] == balance);
            }

            var surplus = solver.MakeNumVar(0, double.PositiveInfinity, "");
            solver.Add(
                surplus
                    >= stock[^1]
                        - port.Stock
                        + port.Inbound.SelectMany(lane =>
                                rented[lane.Index][^lane.RentalTime..].Concat(moved[lane.Index][^lane.SailingTime..])
                            )
                            .ToArray()
                            .Sum()
            );
            profit.Add(-port.Group.Penalty * surplus);
        }

        solver.Maximize(profit.ToArray().Sum());
        return solver;
    }

    // Ports round a ring, each its own group, with demand that leans one way.
    private static Network Ring(int ports, int periods)
    {
        var codes = Enumerable.Range(0, ports).Select(port => $"P{port}").ToList();
        var lanes =
            from origin in Enumerable.Range(0, ports)
            from destination in Enumerable.Range(0, ports).Where(port => port != origin)
            let apart = Math.Min(Math.Abs(origin - destination), ports - Math.Abs(origin - destination))
            select new LaneData(codes[origin], codes[destination])
            {
                Cost = 10 + apart,
                SailingTime = 1 + (apart / 3),
                Mean = 5 + origin,
                Price = 7,
            };
        return new(
            new()
            {
                Periods = periods,
                RepositioningWeight = 0.25,
                Ports = [.. codes.Select(code => new PortData(code) { InlandTime = 1, Stock = 400 })],
                Groups = [.. codes.Select(code => new GroupData(code, [code], 5))],
                Lanes = [.. lanes],
            },
            []
        );
    }
}

using System.Diagnostics;
using System.Globalization;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Benchmarks;

/// <summary>How long exports are read, and how soon input past a limit is refused.</summary>
internal static class Exports
{
    private const int Ports = 60;
    private const int Weeks = 104;
    private const int Megabyte = 1 << 20;
    private const string Options = "period: Pick-up, value: Qty, price: Rate, where: { Status: [Confirmed, Shipped] }";

    /// <summary>Peak memory is the whole process's, so run this before any other benchmark, or alone.</summary>
    public static void LongHistories() =>
        InScratchFolder(folder =>
        {
            var scenario = WriteScenario(folder);
            double? shorter = null;
            foreach (var rows in new[] { 100_000, 1_000_000 })
            {
                var containers = WriteBookings(Path.Combine(folder, "bookings.csv"), rows);
                var (read, seconds) = Measure.Steady(() => ScenarioFile.Read(scenario, []).Require());
                var counted = read.Lanes.Sum(lane => lane.Mean) * Weeks;
                var fileSize = new FileInfo(Path.Combine(folder, "bookings.csv")).Length / Megabyte;
                var peak = Process.GetCurrentProcess().PeakWorkingSet64 / Megabyte;
                shorter ??= seconds;
                Console.WriteLine(
                    $"{rows, 10:N0} rows, {fileSize, 4} MB: {seconds, 5:F2} s ({seconds / shorter:F1} times the first), peak {peak} MB, "
                        + $"{counted:N0} of {containers:N0} containers"
                );
            }
        });

    public static void PastLimits() =>
        InScratchFolder(folder =>
        {
            const string Header = "POL,POD,Pick-up,Qty,Rate,Status\n";
            const string Row = "P1,P2,2026-01-05,1,9,Confirmed";
            var scenario = WriteScenario(folder);
            var path = Path.Combine(folder, "bookings.csv");
            var padded = Row + new string(' ', 68) + "\n";
            Refuse("bytes", Header, padded, 2_700_000);
            Refuse("rows", Header, padded, Limits.TableValues);
            Refuse("cells", Header, Row + new string(',', 60) + "\n", 1_000_000);
            Refuse("columns, in the last row", Header, padded, 2_400_000, new string(',', Limits.TableColumns));
            Refuse("a quote never closed", Header + '"', padded, 2_400_000);
            Refuse("values", "POL,POD,1,2,3,Status\n", "P1,P2,1,1,1,Confirmed\n", 1_000_000, options: "");

            void Refuse(string limit, string header, string row, int rows, string end = "", string options = Options)
            {
                WriteScenario(folder, options);
                using (var file = new StreamWriter(path))
                {
                    file.Write(header);
                    for (var i = 0; i < rows; i++)
                    {
                        file.Write(row);
                    }

                    file.Write(end);
                }

                var (read, seconds) = Measure.Once(() => ScenarioFile.Read(scenario, []));
                var fault = read.Faults.First(fault => fault.IsError);
                Console.WriteLine($"{limit, -26} {new FileInfo(path).Length / Megabyte, 4} MB: {fault.Id} in {seconds:F2} s");
            }
        });

    private static void InScratchFolder(Action<string> work)
    {
        var folder = Directory.CreateTempSubdirectory("ocrs-exports");
        try
        {
            work(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string WriteScenario(string folder, string options = Options)
    {
        var path = Path.Combine(folder, "exports.scenario.yaml");
        var ports = string.Join(", ", Enumerable.Range(0, Ports).Select(port => $"P{port}"));
        File.WriteAllText(
            path,
            $$"""
            periods: 26
            calendar: { start: 2027-01-04 }
            currency: USD
            market: { elasticity: 1.5 }
            ports: &all [{{ports}}]
            groups: { all: { ports: *all, penalty: 1 } }
            fleet: { periods_of_demand: 2 }
            cost: 500
            sailing_time: 2
            demand: { history: { file: bookings.csv, {{options}} } }
            """
        );
        return path;
    }

    /// <summary>Writes a row of twelve columns for each booking, and gives the containers of those that are not cancelled.</summary>
    private static long WriteBookings(string path, int rows)
    {
        var random = new Random(1);
        var firstMonday = new DateTime(2025, 1, 6);
        var containers = 0L;
        using var file = new StreamWriter(path);
        file.WriteLine("Booking,Created,Customer,Office,POL,POD,Pick-up,Qty,Rate,Currency,Status,Remarks");
        for (var row = 0; row < rows; row++)
        {
            var origin = random.Next(Ports);
            var destination = (origin + random.Next(1, Ports)) % Ports;
            var pickUp = firstMonday.AddDays(7 * random.Next(Weeks)).AddMinutes(random.Next(7 * 24 * 60));
            var quantity = random.Next(1, 20);
            var status = (row % 10) switch
            {
                0 => "Cancelled",
                < 5 => "Confirmed",
                _ => "Shipped",
            };
            containers += status == "Cancelled" ? 0 : quantity;
            file.WriteLine(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"BK{row:D9},{pickUp.AddDays(-9):s},\"Customer {random.Next(5000)}, Ltd\",Office {origin},P{origin},P{destination},"
                        + $"{pickUp:dd/MM/yyyy HH:mm},{quantity},{random.Next(30_000, 250_000) / 100.0:F2},"
                        + $"USD,{status},One way with free days"
                )
            );
        }

        return containers;
    }
}

using System.Diagnostics;
using System.Globalization;
using CsCheck;

namespace OcrsDsl.Tests;

/// <summary>Runs a property on the same cases every time. With OCRS_PROPERTY_SECONDS set, each goes on for that long with further cases.</summary>
internal static class Seeded
{
    public static void Check<T>(Gen<T> cases, int count, Action<T> property, Func<T, string> print)
    {
        var seconds = double.Parse(Environment.GetEnvironmentVariable("OCRS_PROPERTY_SECONDS") ?? "0", CultureInfo.InvariantCulture);
        var seed = seconds > 0 ? (ulong)Random.Shared.NextInt64() : 0;
        var random = new PCG(1, 1);
        var clock = Stopwatch.StartNew();
        for (var i = 0; i < count || clock.Elapsed.TotalSeconds < seconds; i++)
        {
            if (i == count)
            {
                random = new PCG(1, seed);
            }

            var sample = cases.Generate(random, null, out _);
            try
            {
                // The wait only turns a hang into a failure that shows its input.
                Task.Run(() => property(sample)).WaitAsync(TimeSpan.FromMinutes(2)).GetAwaiter().GetResult();
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {i} (later cases have the seed {seed}) failed:\n{print(sample)}", failure);
            }
        }
    }
}

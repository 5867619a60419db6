using System.Text;
using static System.FormattableString;

namespace OcrsDsl.Tests;

/// <summary>Weekly bookings with a known elasticity, in which peaks raise prices and volumes together.</summary>
internal sealed record MadeUpHistory
{
    public const string Scenario = """
        periods: 6
        calendar: { start: 2027-01-04 }
        ports: [A, B, C, D, E]
        stock: 500
        cost: 300
        sailing_time: 1
        demand: { history: { file: bookings.csv, value: Qty, price: Rate } }
        """;

    public int Lanes { get; init; } = 8;

    public int Weeks { get; init; } = 40;

    public double Volume { get; init; } = 60;

    /// <summary>The elasticity of a lane, by its position.</summary>
    public Func<int, double> Elasticity { get; init; } = _ => 1.5;

    public bool IsStraight { get; init; }

    /// <summary>Whether demand answers to the rise in a peak too, as it does on a curve that stays where it is.</summary>
    public bool MindsPeakPrices { get; init; }

    /// <summary>The standard deviation of a lane's own moves in price.</summary>
    public double OwnMoves { get; init; } = 0.1;

    /// <summary>The correlation of a lane's moves and errors from one week to the next.</summary>
    public double Persistence { get; init; }

    /// <summary>The standard deviation of each of a week's four bookings about the week's price.</summary>
    public double Scatter { get; init; }

    public string Csv(int seed)
    {
        var random = new Random(seed);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        double Next(double last) => (Persistence * last) + (Math.Sqrt(1 - (Persistence * Persistence)) * Normal());

        var peaks = Enumerable.Range(0, Weeks).Select(week => (0.25 * Math.Sin(week / 4.0)) + (0.1 * Normal())).ToList();
        var csv = new StringBuilder("From,To,Date,Qty,Rate\n");
        for (var lane = 0; lane < Lanes; lane++)
        {
            var move = Normal();
            var error = Normal();
            var ends = $"{"ABCDE"[lane % 5]},{"ABCDE"[(lane + 1 + (lane / 5)) % 5]}";
            for (var week = 0; week < Weeks; week++)
            {
                move = Next(move);
                error = Next(error);
                var rise = Math.Exp(OwnMoves * move);
                var price = (500 + (100 * lane)) * Math.Exp(0.6 * peaks[week]) * rise;
                rise *= MindsPeakPrices ? Math.Exp(0.6 * peaks[week]) : 1;
                var share = IsStraight ? Math.Max(0, 1 - (Elasticity(lane) * (rise - 1))) : Math.Pow(rise, -Elasticity(lane));
                var containers = Poisson(Volume * (0.5 + (lane % 3 * 0.5)) * Math.Exp(peaks[week] + (0.1 * error)) * share, random);
                var bookings = Scatter > 0 ? 4 : 1;
                for (var booking = 0; booking < bookings && containers > 0; booking++)
                {
                    var date = new DateTime(2027, 1, 4).AddDays(7 * (week - Weeks));
                    csv.Append(
                        Invariant($"{ends},{date:yyyy-MM-dd},{(double)containers / bookings},{price * (1 + (Scatter * Normal())):F0}\n")
                    );
                }
            }
        }

        return csv.ToString();
    }

    private static int Poisson(double mean, Random random)
    {
        var count = -1;
        for (var time = 0.0; time <= mean; time -= Math.Log(1 - random.NextDouble()))
        {
            count++;
        }

        return count;
    }
}

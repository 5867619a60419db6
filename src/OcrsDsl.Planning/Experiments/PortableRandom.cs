using System.Text;

namespace OcrsDsl.Planning;

/// <summary>Random numbers from SplitMix64 and exactly rounded arithmetic alone, so that they are the same on every platform.</summary>
internal struct PortableRandom(int seed)
{
    private const int MantissaBits = 52;
    private const double LogOfTwo = 0.6931471805599453;

    // The series for a logarithm has reached the last bit by this power.
    private const int HighestPower = 37;

    private ulong state = Mix((ulong)seed);

    public void MixIn(ulong key) => state = Mix(state ^ key);

    public void MixIn(string key)
    {
        foreach (var part in Encoding.UTF8.GetBytes(key))
        {
            MixIn(part);
        }
    }

    /// <summary>A standard normal number, by Marsaglia's polar method.</summary>
    public double NextNormal()
    {
        while (true)
        {
            var x = NextSigned();
            var y = NextSigned();
            var square = (x * x) + (y * y);
            if (square is > 0 and < 1)
            {
                return x * Math.Sqrt(-2 * Log(square) / square);
            }
        }
    }

    // One step of SplitMix64, with its published constants.
    private static ulong Mix(ulong state)
    {
        state += 0x9E3779B97F4A7C15;
        state = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        state = (state ^ (state >> 27)) * 0x94D049BB133111EB;
        return state ^ (state >> 31);
    }

    // Math.Log differs in its last bit between platforms.
    private static double Log(double value)
    {
        var exponent = Math.ILogB(value);
        var mantissa = Math.ScaleB(value, -exponent);
        var ratio = (mantissa - 1) / (mantissa + 1);
        var series = 0.0;
        for (var odd = HighestPower; odd > 0; odd -= 2)
        {
            series = (series * ratio * ratio) + (1.0 / odd);
        }

        return (2 * ratio * series) + (exponent * LogOfTwo);
    }

    // Uniform from -1 to 1.
    private double NextSigned()
    {
        state = Mix(state);
        var topBits = state >> (63 - MantissaBits);
        return (topBits / (double)(1L << MantissaBits)) - 1;
    }
}

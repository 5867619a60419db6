using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace OcrsDsl.Solvers;

/// <summary>
/// Columns laid out for vector instructions: eight to a pack, in single precision. That is enough, since the steps prove
/// nothing. The width is fixed, so every machine gets the same numbers.
/// </summary>
internal sealed class ColumnPacks
{
    public const int Width = 8;

    /// <summary>Fills a place in a pack. It has no entries and no room.</summary>
    public const int NoColumn = -1;

    private readonly int[] columns;
    private readonly Pack[] packs;

    // The first entry of each of a pack's columns, then the second of each, and so on. A column that has run out has zeros.
    private readonly Entries[] entries;

    /// <param name="problem">Gives their profits and entries.</param>
    /// <param name="columns">A whole number of packs.</param>
    public ColumnPacks(LinearProblem problem, int[] columns)
    {
        this.columns = columns;
        packs = new Pack[columns.Length / Width];
        var entryCount = 0;
        for (var pack = 0; pack < packs.Length; pack++)
        {
            packs[pack].FirstEntry = entryCount;
            entryCount += MostEntriesIn(problem, pack);
            packs[pack].EndOfEntries = entryCount;
            packs[pack].Profit = Gather(problem.Profit, pack);
        }

        entries = new Entries[entryCount];
        for (var place = 0; place < columns.Length; place++)
        {
            FillEntries(problem, place);
        }
    }

    public int Count => packs.Length;

    /// <summary>The numbers of a pack's columns, from an array by column.</summary>
    public Floats Gather(double[] numbers, int pack)
    {
        Span<float> gathered = stackalloc float[Width];
        for (var lane = 0; lane < Width; lane++)
        {
            var column = columns[(pack * Width) + lane];
            gathered[lane] = column == NoColumn ? 0 : (float)numbers[column];
        }

        return Vector256.Create<float>(gathered);
    }

    /// <summary>Starts a round at some values, with a step for each column.</summary>
    public void Load(double[] values, double[] steps)
    {
        for (var pack = 0; pack < packs.Length; pack++)
        {
            packs[pack].Value = Gather(values, pack);
            packs[pack].Anchor = packs[pack].Value;
            packs[pack].Step = Gather(steps, pack);
        }
    }

    /// <summary>Ends a round, and returns how far the columns went in it: their squared distances, each over its step.</summary>
    public double Store(double[] values)
    {
        var travel = 0.0;
        for (var place = 0; place < columns.Length; place++)
        {
            var (index, lane) = Math.DivRem(place, Width);
            ref readonly var pack = ref packs[index];
            if (pack.Step[lane] > 0)
            {
                double distance = pack.Value[lane] - pack.Anchor[lane];
                travel += distance * distance / pack.Step[lane];
                values[columns[place]] = pack.Value[lane];
            }
        }

        return travel;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats StepOf(int pack) => packs[pack].Step;

    /// <summary>Where a pack's columns would go at these duals, had they no limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats Wanted(int index, float[] duals)
    {
        ref readonly var pack = ref packs[index];
        var gain = pack.Profit;
        for (var at = pack.FirstEntry; at < pack.EndOfEntries; at++)
        {
            ref readonly var entry = ref entries[at];
            ref readonly var rows = ref entry.Rows;
            var low = Vector128.Create(duals[rows[0]], duals[rows[1]], duals[rows[2]], duals[rows[3]]);
            var high = Vector128.Create(duals[rows[4]], duals[rows[5]], duals[rows[6]], duals[rows[7]]);
            gain -= entry.Coefficients * Vector256.Create(low, high);
        }

        return pack.Value + (pack.Step * gain);
    }

    /// <summary>Moves a pack's columns. The rows see them extrapolated past the move, which is what keeps the method stable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(int index, Floats to, in Stride stride, float[] activities)
    {
        ref var pack = ref packs[index];
        var ahead = to + to - pack.Value;
        pack.Value = stride.Next(to, pack.Value, pack.Anchor);
        if (ahead == Floats.Zero)
        {
            return;
        }

        for (var at = pack.FirstEntry; at < pack.EndOfEntries; at++)
        {
            ref readonly var entry = ref entries[at];
            ref readonly var rows = ref entry.Rows;
            var loads = entry.Coefficients * ahead;
            activities[rows[0]] += loads[0];
            activities[rows[1]] += loads[1];
            activities[rows[2]] += loads[2];
            activities[rows[3]] += loads[3];
            activities[rows[4]] += loads[4];
            activities[rows[5]] += loads[5];
            activities[rows[6]] += loads[6];
            activities[rows[7]] += loads[7];
        }
    }

    private int MostEntriesIn(LinearProblem problem, int pack)
    {
        var most = 0;
        foreach (var column in columns.AsSpan(pack * Width, Width))
        {
            most = column == NoColumn ? most : Math.Max(most, problem.RowsOf(column).Length);
        }

        return most;
    }

    private void FillEntries(LinearProblem problem, int place)
    {
        if (columns[place] == NoColumn)
        {
            return;
        }

        var (pack, lane) = Math.DivRem(place, Width);
        var rows = problem.RowsOf(columns[place]);
        var coefficients = problem.CoefficientsOf(columns[place]);
        for (var i = 0; i < rows.Length; i++)
        {
            ref var entry = ref entries[packs[pack].FirstEntry + i];
            entry.Rows[lane] = rows[i];
            entry.Coefficients = entry.Coefficients.WithElement(lane, (float)coefficients[i]);
        }
    }

    private struct Pack
    {
        public Floats Value;

        /// <summary>The values at the start of the round.</summary>
        public Floats Anchor;
        public Floats Step;
        public Floats Profit;
        public int FirstEntry;
        public int EndOfEntries;
    }

    private struct Entries
    {
        public Floats Coefficients;
        public RowOfEachLane Rows;
    }

    [InlineArray(Width)]
    private struct RowOfEachLane
    {
        private int first;
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace OcrsDsl.Solvers;

/// <summary>Some blocks and other columns, which one thread steps. It adds up its own part of each row, so no two share a number.</summary>
internal sealed class StepShare(LinearProblem linking, IEnumerable<Block> blocks)
{
    private readonly BlockSteps blockSteps = new(linking, blocks);
    private ColumnPacks others = new(linking, []);
    private (Floats Lower, Floats Upper)[] limits = [];

    /// <summary>What each row saw of these columns in the last step.</summary>
    public float[] Activities { get; } = new float[linking.Rows];

    /// <summary>How far the columns went in the last round.</summary>
    public double Travel { get; private set; }

    /// <summary>Starts a round in which these other columns move.</summary>
    public void Load(ReadOnlySpan<int> near, double[] values, double[] steps)
    {
        blockSteps.Load(values, steps);
        others = new ColumnPacks(linking, Padded(near));
        others.Load(values, steps);
        limits = new (Floats, Floats)[others.Count];
        for (var pack = 0; pack < limits.Length; pack++)
        {
            limits[pack] = (others.Gather(linking.Lower, pack), others.Gather(linking.Upper, pack));
        }
    }

    public void Store(double[] values, double[] prices) => Travel = blockSteps.Store(values, prices) + others.Store(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(float[] duals, Stride stride)
    {
        Array.Clear(Activities);
        blockSteps.Step(duals, stride, Activities);
        for (var pack = 0; pack < limits.Length; pack++)
        {
            var allowed = Vector256.ClampNative(others.Wanted(pack, duals), limits[pack].Lower, limits[pack].Upper);
            others.Move(pack, allowed, stride, Activities);
        }
    }

    private static int[] Padded(ReadOnlySpan<int> columns)
    {
        var packs = (columns.Length + ColumnPacks.Width - 1) / ColumnPacks.Width;
        var dealt = new int[packs * ColumnPacks.Width];
        Array.Fill(dealt, ColumnPacks.NoColumn);
        columns.CopyTo(dealt);
        return dealt;
    }
}

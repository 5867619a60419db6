using System.Reflection;
using System.Runtime.InteropServices;

namespace OcrsDsl.Solvers;

/// <summary>
/// The C API of the HiGHS library inside the OR-Tools package. OR-Tools' own binding to it returns wrong duals
/// and bounds, crashes on a hint, and loses the solution at a time limit.
/// </summary>
internal static unsafe partial class HighsNative
{
    private const string Library = "highs";

    static HighsNative() => NativeLibrary.SetDllImportResolver(typeof(HighsNative).Assembly, Resolve);

    [LibraryImport(Library, EntryPoint = "Highs_create")]
    public static partial nint Create();

    [LibraryImport(Library, EntryPoint = "Highs_destroy")]
    public static partial void Destroy(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_run")]
    public static partial int Run(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_clearSolver")]
    public static partial int ClearSolver(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_getModelStatus")]
    public static partial HighsStatus GetModelStatus(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_setStringOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(nint highs, string name, string value);

    [LibraryImport(Library, EntryPoint = "Highs_getIntInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetInfo(nint highs, string name, out int value);

    [LibraryImport(Library, EntryPoint = "Highs_getDoubleInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetInfo(nint highs, string name, out double value);

    [LibraryImport(Library, EntryPoint = "Highs_addRows")]
    public static partial int AddRows(
        nint highs,
        int count,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        int entries,
        int* starts,
        int* index,
        double* value
    );

    [LibraryImport(Library, EntryPoint = "Highs_addCols")]
    public static partial int AddColumns(
        nint highs,
        int count,
        ReadOnlySpan<double> cost,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        int entries,
        ReadOnlySpan<int> starts,
        ReadOnlySpan<int> index,
        ReadOnlySpan<double> value
    );

    [LibraryImport(Library, EntryPoint = "Highs_changeColsBoundsBySet")]
    public static partial int ChangeBounds(
        nint highs,
        int count,
        ReadOnlySpan<int> set,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper
    );

    [LibraryImport(Library, EntryPoint = "Highs_changeColsCostBySet")]
    public static partial int ChangeCosts(nint highs, int count, ReadOnlySpan<int> set, ReadOnlySpan<double> cost);

    [LibraryImport(Library, EntryPoint = "Highs_changeColsIntegralityByRange")]
    public static partial int ChangeIntegrality(nint highs, int from, int to, ReadOnlySpan<int> integrality);

    [LibraryImport(Library, EntryPoint = "Highs_changeRowBounds")]
    public static partial int ChangeRowBounds(nint highs, int row, double lower, double upper);

    [LibraryImport(Library, EntryPoint = "Highs_changeObjectiveOffset")]
    public static partial int ChangeOffset(nint highs, double offset);

    [LibraryImport(Library, EntryPoint = "Highs_deleteColsByMask")]
    public static partial int DeleteColumns(nint highs, Span<int> mask);

    [LibraryImport(Library, EntryPoint = "Highs_getBasis")]
    public static partial int GetBasis(nint highs, [Out] int[] columnStatuses, [Out] int[] rowStatuses);

    [LibraryImport(Library, EntryPoint = "Highs_setBasis")]
    public static partial int SetBasis(nint highs, int[] columnStatuses, int[] rowStatuses);

    [LibraryImport(Library, EntryPoint = "Highs_getSolution")]
    public static partial int GetSolution(nint highs, Span<double> values, double* reducedCosts, double* activities, Span<double> duals);

    [LibraryImport(Library, EntryPoint = "Highs_setSolution")]
    public static partial int SetSolution(nint highs, ReadOnlySpan<double> values, double* activities, double* reducedCosts, double* duals);

    [LibraryImport(Library, EntryPoint = "Highs_setCallback")]
    public static partial int SetCallback(nint highs, delegate* unmanaged<int, nint, nint, int*, nint, void> callback, nint state);

    [LibraryImport(Library, EntryPoint = "Highs_startCallback")]
    public static partial int StartCallback(nint highs, int kind);

    [LibraryImport(Library, EntryPoint = "Highs_getCallbackDataOutItem", StringMarshalling = StringMarshalling.Utf8)]
    public static partial void* CallbackItem(nint data, string name);

    /// <summary>Throws if a call returned an error. A warning is let pass.</summary>
    public static void Check(int status)
    {
        if (status < 0)
        {
            throw Refusals.HighsRefusedModel();
        }
    }

    private static nint Resolve(string name, Assembly assembly, DllImportSearchPath? path) =>
        name == Library ? NativeLibrary.Load(FileName(), assembly, path) : 0;

    public static string FileName()
    {
        if (OperatingSystem.IsWindows())
        {
            return "highs.dll";
        }

        return OperatingSystem.IsMacOS() ? "libhighs.1.dylib" : "libhighs.so.1";
    }
}

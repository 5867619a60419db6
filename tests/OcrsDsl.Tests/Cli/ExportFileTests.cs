using System.Runtime.InteropServices;
using OcrsDsl.Jobs;

namespace OcrsDsl.Tests;

public sealed class ExportFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_file_holds_what_would_be_printed_and_never_replaces_an_input()
    {
        var scenario = scratch.Write("a.yaml", Samples.Tiny);
        Assert.Equal("", ToolRun.Printed("export", scenario, "--format", "lp", "--out", scratch["new/model.lp"]));
        var printed = ToolRun.Printed("export", scenario, "--format", "lp");
        Assert.Equal(System.Text.Encoding.UTF8.GetBytes(printed), File.ReadAllBytes(scratch["new/model.lp"]));

        Assert.All([scenario, scratch["new"], ""], path => Assert.Equal(2, ToolRun.Of("export", scenario, "--out", path).Status));
        Assert.Equal(Samples.Tiny, File.ReadAllText(scenario));
    }

    // HiGHS reads the file with a reader of its own. With no rule the profit is 340, and the variable adds 2 × 7.
    [Theory]
    [InlineData("Inflow")]
    [InlineData("Nanny")]
    [InlineData("E5")]
    public void A_name_that_starts_like_a_number_is_read_as_a_name(string name)
    {
        var members = $"[Variable(AtMost = 7)] public partial Variable {name}();\n[Revenue] Linear Gain() => 2 * {name}();";
        var rule = scratch.Write("Mine.cs", $"[Rule] public partial class Mine {{\n{members}\n}}");
        var scenario = scratch.Write("a.yaml", File.ReadAllText(Repository.File("examples/gallery/shuttle.yaml")) + "rules: { mine: {} }");
        ToolRun.Printed("export", scenario, "--rules", rule, "--format", "lp", "--out", scratch["model.lp"]);
        Assert.Equal(354, BestProfitIn(scratch["model.lp"]), 1e-9);
    }

    [Fact]
    public void A_missing_native_library_is_no_bug_and_its_message_says_what_to_install()
    {
        var failure = new TypeInitializationException("Native", new DllNotFoundException("libstdc++.so.6: cannot open"));
        Assert.Equal(ExitStatus.BadInput, Failures.StatusOf(failure));
        Assert.Matches(@"(?s)They need the .*C\+\+.*cannot open", Failures.MessageOf(failure));
    }

    private static double BestProfitIn(string path)
    {
        var library = NativeLibrary.Load(Solvers.HighsNative.FileName(), typeof(Solvers.HighsNative).Assembly, null);
        T Function<T>(string name) => Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(library, name));

        var highs = Solvers.HighsNative.Create();
        Solvers.HighsNative.SetOption(highs, "output_flag", "false");
        Assert.Equal(0, Function<ReadModel>("Highs_readModel")(highs, path));
        Assert.Equal(0, Solvers.HighsNative.Run(highs));
        Solvers.HighsNative.GetInfo(highs, "objective_function_value", out double profit);
        Solvers.HighsNative.Destroy(highs);
        return profit;
    }

    private delegate int ReadModel(nint highs, [MarshalAs(UnmanagedType.LPUTF8Str)] string path);
}

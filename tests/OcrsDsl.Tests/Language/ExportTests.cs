using Google.OrTools.ModelBuilder;
using OcrsDsl.Models;

namespace OcrsDsl.Tests;

public class ExportTests
{
    private const string OddNames = """
        periods: 1
        ports: { "a b": { stock: 5 }, "a_b": { stock: 1 }, "50%_{x}\\": {} }
        groups: { "end: x": { ports: ["a b", "a_b", "50%_{x}\\"], penalty: 0 } }
        cost: 0.1234567890123
        sailing_time: 1
        demand: { mean: 3 }
        name: "R&D 100% $_^~"
        """;

    [Theory]
    [InlineData("lp")]
    [InlineData("mps")]
    [InlineData("latex")]
    public Task Optimal_model_is_exported(string format)
    {
        using var scratch = new Scratch();
        var exported = ToolRun.Printed("export", scratch.Write("tiny.yaml", Samples.Tiny), "--format", format);
        return Verify(exported).UseDirectory("Snapshots").UseFileName($"optimal.{format}");
    }

    [Theory]
    [InlineData("optimal", 1937.2748)]
    [InlineData("periodic", 1768.4985)]
    [InlineData("continuous", 1934.0183)]
    public void Another_reader_finds_the_reference_optimum_in_the_MPS_file(string model, double profit)
    {
        var mps = ToolRun.Printed("export", Repository.Case("uneven-priced"), "--model", model, "--format", "mps");
        using var read = new ModelBuilderHelper();
        Assert.True(read.ImportFromMpsString(mps));

        using var solver = new ModelSolverHelper("scip");
        solver.Solve(read);
        Assert.Equal(-profit, solver.ObjectiveValue(), 1e-3);
    }

    [Fact]
    public void Names_stay_legal_and_apart_and_numbers_keep_their_digits()
    {
        var model = Optimal.Build(Scratch.Network(OddNames));
        foreach (var names in new[] { model.Columns.Labels, model.Rows.Labels }.Select(PortableNames.Of))
        {
            Assert.Equal(names.Length, names.Distinct().Count());
            Assert.All(names, name => Assert.Matches(@"^[a-z][\w.(),#]*$", name));
        }

        using var scratch = new Scratch();
        var path = scratch.Write("odd.yaml", OddNames);
        foreach (var format in new[] { "text", "lp", "mps" })
        {
            Assert.Contains("0.1234567890123", ToolRun.Printed("export", path, "--format", format));
        }

        var latex = ToolRun.Printed("export", path, "--format", "latex");
        Assert.Contains(@"R\&D 100\% \$\_\textasciicircum{}\textasciitilde{}", latex);

        var saved = scratch.Write("saved.txt", model.ToText());
        Assert.Equal("The models are the same.\n", ToolRun.Printed("diff", saved, path));
    }
}

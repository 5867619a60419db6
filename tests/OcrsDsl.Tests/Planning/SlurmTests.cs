using System.Diagnostics;
using OcrsDsl.Jobs;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public class SlurmTests
{
    [Fact]
    public void More_cells_than_the_array_limit_are_shared_among_its_tasks()
    {
        var slurm = new Slurm(["ocrs"], cells: 2500, mostTasks: 1001);
        Assert.Contains("#SBATCH --array=0-1000\n", slurm.Scripts[0].Text);
        var study = new Study("", ["n"], [.. Enumerable.Range(0, 2500).Select(i => new StudyCell([Numbers.Exact(i)], new()))], new(), []);
        Assert.Equal(
            study.Cells.ToHashSet(),
            Enumerable.Range(0, slurm.Tasks).SelectMany(task => study.Share(task, slurm.Tasks).Cells).ToHashSet()
        );
        Assert.Equal(2500, Enumerable.Range(0, slurm.Tasks).Sum(task => study.Share(task, slurm.Tasks).Cells.Count));
    }

    [Fact]
    public void A_shell_passes_every_word_on_as_it_stands()
    {
        using var scratch = new Scratch();
        string[] words = ["<b>A&B</b>", "=1+1", "a\"b", "$(x)", "it's `y`", "two\n#SBATCH lines", "50%j *"];
        var script = scratch.Write("cells.sh", new Slurm(["printf", "%s|", .. words], 3, 10).Scripts[0].Text);
        using var shell = Process.Start(
            new ProcessStartInfo("sh", [script]) { RedirectStandardOutput = true, Environment = { ["SLURM_ARRAY_TASK_ID"] = "2" } }
        );
        Assert.Equal([.. words, "--jobs", "1", "--shares", "3", "--share", "2", ""], shell.StandardOutput.ReadToEnd().Split('|'));
    }

    [Fact]
    public void Shares_and_a_merge_give_the_summary_of_one_run()
    {
        using var scratch = new Scratch();
        scratch.Write("base.yaml", Samples.Uncertain);
        var study = scratch.Write("a.study.yaml", "base: base.yaml\ntraining_draws: 1\ntest_draws: 2\naxes: { periods: [4, 5, 6] }");
        string[] shared = ["study", study, "--out", scratch["shared"]];
        Assert.Contains("--array=0-2", ToolRun.Printed([.. shared, "--slurm", "--print-scripts"]));
        Assert.False(Directory.Exists(scratch["shared"]));

        ToolRun.Printed([.. shared, "--shares", "2", "--share", "0"]);
        Assert.Contains("The cell periods=5 failed. It has not finished", ToolRun.Of([.. shared, "--merge"]).Errors);
        ToolRun.Printed([.. shared, "--shares", "2", "--share", "1"]);
        ToolRun.Printed([.. shared, "--merge"]);
        ToolRun.Printed("study", study, "--out", scratch["whole"]);
        Assert.Equal(File.ReadAllBytes(scratch["whole/summary.csv"]), File.ReadAllBytes(scratch["shared/summary.csv"]));
    }

    [Theory]
    [InlineData(null, 4, "--array=%4")]
    [InlineData(100, 2, "--array=0-99%2")]
    [InlineData(10, null, "-a1-10")]
    [InlineData(3, 1, "-a", "5-7%1")]
    [InlineData(null, null)]
    public void What_a_user_says_of_the_array_reaches_no_job_as_it_was_given(int? tasks, int? atOnce, params string[] words)
    {
        var options = SbatchOptions.Of(["--account=a", .. words, "--time=5"]);
        Assert.Equal(["--account=a", "--time=5"], options.ForBothJobs);
        Assert.Equal((tasks, atOnce), (options.MostTasks, options.MostAtOnce));
    }

    [Fact]
    public void A_throttle_is_in_the_script_of_the_cells_only()
    {
        var scripts = new Slurm(["ocrs"], cells: 9, mostTasks: 100, mostAtOnce: 2).Scripts;
        Assert.Contains("--array=0-8%2\n", scripts[0].Text);
        Assert.DoesNotContain("--array", scripts[1].Text);
        Assert.Throws<UsageException>(() => SbatchOptions.Of(["--array=1,5,7"]));
    }

    // The user has 3 jobs in the queue, and the merge takes one more place.
    [Theory]
    [InlineData("", "", "", 1001)]
    [InlineData("MaxArraySize = 50\nMaxJobCount = 10000", "", "", 50)]
    [InlineData("MaxArraySize = 50\nMaxJobCount = 30", "", "", 26)]
    [InlineData("MaxArraySize = 50", "40|\n|20\n", "|\n", 16)]
    [InlineData("MaxArraySize = 50", "|\n", "500|\n12|\n", 8)]
    [InlineData("MaxArraySize = 50", "2|\n", "", 1)]
    public void The_tasks_fit_every_limit_of_the_cluster(string settings, string associations, string qualities, int tasks)
    {
        string Ask(string program, string[] arguments) =>
            program switch
            {
                "scontrol" => settings,
                "squeue" => "7\n8_0\n8_1\n",
                _ when arguments.Contains("format=QOS") => "normal,long\n",
                _ => arguments.Contains("name=normal,long") ? qualities : associations,
            };

        Assert.Equal(tasks, new SlurmLimits(Ask, "analyst").MostTasks());
    }
}

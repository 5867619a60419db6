using System.Runtime.CompilerServices;
using OcrsDsl.RuleFiles;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class RuleCacheTests : IDisposable
{
    private static readonly Fault Warning = new("OCRS0001", false, new Place("Mine.cs", 2, 3), "Take care.");

    private readonly Scratch scratch = new();
    private int compilations;

    private string Folder => scratch["cache"];

    public void Dispose() => scratch.Dispose();

    [ModuleInitializer]
    internal static void KeepOutOfTheUsersCache() =>
        Environment.SetEnvironmentVariable("OCRS_CACHE", Path.Combine(AppContext.BaseDirectory, "cache"));

    [Fact]
    public void The_same_files_are_compiled_once_and_keep_their_warnings()
    {
        Get("a");
        var again = Get("a");
        Assert.Equal(1, compilations);
        Assert.Equal("a"u8.ToArray(), again.Assembly);
        Assert.Equal(Warning.ToString(), Assert.Single(again.Warnings).ToString());
    }

    [Fact]
    public void Another_text_or_path_is_compiled_afresh()
    {
        Get("a");
        Assert.Equal("b"u8.ToArray(), Get("b").Assembly);
        Get("a", path: "Other.cs");
        Assert.Equal(3, compilations);
    }

    [Fact]
    public void A_damaged_entry_is_replaced()
    {
        Get("a");
        var entry = Assert.Single(Directory.GetFiles(Folder));
        var sound = File.ReadAllBytes(entry);
        byte[][] damaged =
        [
            [],
            sound[..10],
            sound[..^1],
            [.. sound[..^1], 0],
        ];
        foreach (var bytes in damaged)
        {
            File.WriteAllBytes(entry, bytes);
            Assert.Equal("a"u8.ToArray(), Get("a").Assembly);
            Assert.Equal(sound, File.ReadAllBytes(entry));
        }
    }

    [Fact]
    public void Runs_at_once_leave_one_sound_entry()
    {
        Parallel.For(0, 16, _ => Assert.Equal("a"u8.ToArray(), Get("a").Assembly));
        Assert.Single(Directory.GetFiles(Folder));
    }

    [Fact]
    public void A_folder_that_cannot_be_made_costs_only_time()
    {
        scratch.Write("cache", "a file in the way");
        Assert.Equal("a"u8.ToArray(), Get("a").Assembly);
    }

    [Fact]
    public void A_folder_that_others_can_write_to_is_not_read()
    {
        if (!OperatingSystem.IsWindows())
        {
            Get("a");
            File.SetUnixFileMode(Folder, File.GetUnixFileMode(Folder) | UnixFileMode.OtherWrite);
            Get("a");
            Assert.Equal(2, compilations);
        }
    }

    private RuleImage Get(string text, string path = "Mine.cs")
    {
        return new RuleCache(Folder).GetOrCompile([new(path, text)], Compile);

        RuleImage Compile()
        {
            Interlocked.Increment(ref compilations);
            return new(System.Text.Encoding.UTF8.GetBytes(text), Symbols: [1, 2], [Warning]);
        }
    }
}

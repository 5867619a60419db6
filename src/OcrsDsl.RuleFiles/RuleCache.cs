using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using OcrsDsl.Generators;

namespace OcrsDsl.RuleFiles;

/// <summary>
/// Keeps compiled rule files by their content, in the user's own cache folder. It only saves time: an entry that is damaged, or a
/// folder that cannot be used, means compiling again.
/// </summary>
internal sealed class RuleCache(string folder)
{
    private const string Extension = ".rules";

    // Each edit of a rule file makes an entry, so the oldest beyond this many are removed.
    private const int MostEntries = 200;

    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    // Each has a say in what a rule file compiles to.
    private static readonly Assembly[] Tools =
    [
        typeof(RuleCache).Assembly,
        typeof(OcrsGenerator).Assembly,
        .. RuleSource.OfferedAssemblies.Select(Assembly.Load),
    ];

    /// <summary>The user's cache, or null if the user has no home folder.</summary>
    public static RuleCache? OfUser() =>
        UsersFolder() is { } home && Path.IsPathFullyQualified(home) ? new(Path.Combine(home, "rules")) : null;

    public RuleImage GetOrCompile(IReadOnlyList<RuleSource> sources, Func<RuleImage> compile)
    {
        var key = KeyOf(sources);
        var path = Path.Combine(folder, Convert.ToHexStringLower(key) + Extension);
        RuleImage? image = null;
        Attempt(() => image = Read(path, key));
        if (image is null)
        {
            image = compile();
            Attempt(() => Write(path, key, image));
        }

        return image;
    }

    private static string? UsersFolder()
    {
        if (Environment.GetEnvironmentVariable("OCRS_CACHE") is { Length: > 0 } chosen)
        {
            return Path.GetFullPath(chosen);
        }

        if (OperatingSystem.IsWindows())
        {
            return Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), "ocrs", "cache");
        }

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var usual = Path.Combine(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
        return Path.Combine(Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } caches ? caches : usual, "ocrs");
    }

    // The paths count too, since messages about a rule name its file.
    private static byte[] KeyOf(IReadOnlyList<RuleSource> sources)
    {
        var versions = Tools.Select(tool => tool.ManifestModule.ModuleVersionId.ToString()).Append(Environment.Version.ToString());
        var parts = versions.Concat(sources.SelectMany(source => new[] { source.Path, source.Text }));
        return SHA256.HashData([.. parts.SelectMany(part => SHA256.HashData(Encoding.UTF8.GetBytes(part)))]);
    }

    private static byte[] SealOf(byte[] key, byte[] content) => HMACSHA256.HashData(key, content);

    private static void Attempt(Action useFolder)
    {
        try
        {
            useFolder();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The run goes on without the cache.
        }
    }

    // An entry is code that will run, so nobody else may have been able to put it there.
    private bool IsPrivate() =>
        OperatingSystem.IsWindows() || (File.GetUnixFileMode(folder) & (UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)) == 0;

    private RuleImage? Read(string path, byte[] key)
    {
        if (!File.Exists(path) || !IsPrivate())
        {
            return null;
        }

        var entry = File.ReadAllBytes(path);
        var content = entry[Math.Min(entry.Length, HMACSHA256.HashSizeInBytes)..];
        return entry.AsSpan().StartsWith(SealOf(key, content)) ? RuleImage.FromBytes(content) : null;
    }

    // An entry appears under its name only when it is complete, so two runs at once cannot read half of one.
    private void Write(string path, byte[] key, RuleImage image)
    {
        _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(folder) : Directory.CreateDirectory(folder, OwnerOnly);
        if (!IsPrivate())
        {
            return;
        }

        var content = image.ToBytes();
        var unfinished = Path.Combine(folder, Path.GetRandomFileName() + Extension);
        File.WriteAllBytes(unfinished, [.. SealOf(key, content), .. content]);
        File.Move(unfinished, path, overwrite: true);

        var newestFirst = new DirectoryInfo(folder).GetFiles("*" + Extension).OrderByDescending(file => file.LastWriteTimeUtc);
        foreach (var old in newestFirst.Skip(MostEntries))
        {
            old.Delete();
        }
    }
}

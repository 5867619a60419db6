using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Primitives;

namespace OcrsDsl.Reports;

/// <summary>Finds the embedded templates, by their file names alone.</summary>
internal sealed partial class TemplateFiles : IFileProvider
{
    public const string Extension = ".liquid";

    /// <summary>A template without the indentation and the wrapping that are there only for those who edit it.</summary>
    public static string Source(string name)
    {
        var lines = Read(name).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(lines.Select(line => line + SeparatorAfter(line)));
    }

    public IFileInfo GetFileInfo(string subpath) =>
        subpath.EndsWith(Extension, StringComparison.Ordinal) ? new Template(subpath) : new NotFoundFileInfo(subpath);

    public IDirectoryContents GetDirectoryContents(string subpath) => NotFoundDirectoryContents.Singleton;

    public IChangeToken Watch(string filter) => NullChangeToken.Singleton;

    private static string Read(string name)
    {
        var stream = typeof(TemplateFiles).Assembly.GetManifestResourceStream(name);
        using var reader = new StreamReader(stream ?? throw new InvalidOperationException($"There is no template {name}."));
        return reader.ReadToEnd();
    }

    // A line of control leaves nothing behind. A line that closes a tag or a style rule stays a line. Any other runs on.
    private static string SeparatorAfter(string line)
    {
        if (LoneLiquidTag().IsMatch(line))
        {
            return "";
        }

        return line is [.., '>'] or [.., ' ', '}'] ? "\n" : " ";
    }

    [GeneratedRegex(@"^\{%[^%]*%\}$")]
    private static partial Regex LoneLiquidTag();

    private sealed record Template(string Name) : IFileInfo
    {
        public bool Exists => true;

        public bool IsDirectory => false;

        public long Length => Content.Length;

        public string? PhysicalPath => null;

        public DateTimeOffset LastModified => DateTimeOffset.UnixEpoch;

        private byte[] Content => Encoding.UTF8.GetBytes(Source(Name));

        public Stream CreateReadStream() => new MemoryStream(Content);
    }
}

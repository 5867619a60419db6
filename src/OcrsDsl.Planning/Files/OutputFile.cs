using System.Text;

namespace OcrsDsl.Planning;

/// <summary>A file to write, by its path within a folder.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile Text(string name, Action<TextWriter> write) => new(name, stream => WriteText(stream, write));

    private static void WriteText(Stream stream, Action<TextWriter> write)
    {
        using var output = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);
        write(output);
    }
}

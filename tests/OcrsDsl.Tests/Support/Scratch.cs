namespace OcrsDsl.Tests;

/// <summary>A folder of a test's own, removed afterwards. Its name has a space and a non-ASCII letter, as users' folders do.</summary>
public sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("ocrs tést ").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    /// <summary>Reads a scenario from text, with the shipped rules and those that the tests declare.</summary>
    public static Network Network(string yaml)
    {
        using var scratch = new Scratch();
        return ThisProject.Load(scratch.Write("test.scenario.yaml", yaml));
    }

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

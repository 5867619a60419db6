namespace OcrsDsl.Tests;

/// <summary>The checkout that the tests were built in.</summary>
public static class Repository
{
    public static string Root { get; } = RootAbove(AppContext.BaseDirectory);

    public static string File(string path) => Path.Combine(Root, path);

    public static string Case(string name) => File($"tests/OcrsDsl.Tests/Cases/{name}.scenario.yaml");

    private static string RootAbove(string folder) =>
        Path.Exists(Path.Combine(folder, "OcrsDsl.sln")) ? folder : RootAbove(Path.GetDirectoryName(folder));
}

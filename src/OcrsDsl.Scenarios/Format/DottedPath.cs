namespace OcrsDsl.Scenarios;

/// <summary>Names a value by the keys that lead to it, as in <c>demand.mean</c>. The path of the whole file is empty.</summary>
internal static class DottedPath
{
    public static string Join(string path, string key) => path == "" ? key : path + "." + key;

    public static string LastKey(string path) => path.Substring(path.LastIndexOf('.') + 1);
}

using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>The messages of writing results to a folder.</summary>
internal static class FolderFaults
{
    public static UsageException PathIsEmpty(string path) => new($"Cannot write to '{path}': it is empty. Name a folder.");

    public static UsageException PathIsFile(string path) => new($"Cannot write to '{path}': it is a file. Name a folder.");

    public static IOException FileIsFolder(string file) => new($"'{file}' is a folder.");

    public static UsageException WouldReplaceInput(string file) =>
        new($"The results would replace '{file}', which they were read from. Nothing was replaced. Name another folder.");

    public static UsageException OpenElsewhere(IReadOnlyList<string> files)
    {
        var named = Wording.List(files.Select(file => $"'{file}'"));
        var state = files.Count == 1 ? "is" : "are";
        return new(
            $"{named} {state} open in another program, such as Excel. Nothing was replaced. Close it there, or name another folder."
        );
    }

    public static UsageException CannotWrite(string path, Exception cause)
    {
        var reason = cause.Message.TrimEnd('.');
        return new(
            $"Cannot write to '{path}': {reason}. Earlier results there are kept. "
                + "Free some space, close any open file, or name another folder."
        );
    }
}

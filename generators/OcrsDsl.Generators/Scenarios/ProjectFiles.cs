using System.Text;
using Microsoft.CodeAnalysis;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Generators;

/// <summary>The files that the build hands the compiler. Reading any other would go unnoticed when it changes.</summary>
internal sealed class ProjectFiles(IReadOnlyList<AdditionalText> files) : SourceFiles
{
    private const string IsWorkbook =
        "the compiler reads text tables only. "
        + "Resolve the scenario first, with 'ocrs show FILE.yaml > NAME.scenario.yaml', or save the sheet as CSV.";
    private const string IsNotInProject =
        "the project has no such file. "
        + "Check the name; if it lies outside the project's folder, add it as <AdditionalFiles Include=\"...\" />.";
    private const string IsNotText = "it is not a text file. Save it as UTF-8 text.";

    protected override byte[] Read(string path, int mostBytes)
    {
        if (Path.GetExtension(path).StartsWith(".xls", StringComparison.OrdinalIgnoreCase))
        {
            throw new IOException(IsWorkbook);
        }

        var file = Find(Path.GetFullPath(path)) ?? throw new IOException(IsNotInProject);
        var text = file.GetText() ?? throw new IOException(IsNotText);
        return Encoding.UTF8.GetBytes(text.ToString());
    }

    // As on disk, a path may differ in case if only one file fits.
    private AdditionalText? Find(string fullPath)
    {
        var alike = files.Where(file => Path.GetFullPath(file.Path).Equals(fullPath, StringComparison.OrdinalIgnoreCase)).ToList();
        return alike is [var only] ? only : alike.Find(file => Path.GetFullPath(file.Path) == fullPath);
    }
}

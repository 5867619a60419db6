using System.Text;

namespace OcrsDsl.Generators;

/// <summary>The files that the build hands the compiler. Reading any other would go unnoticed when it changes.</summary>
internal sealed class ProjectFiles(IReadOnlyList<AdditionalText> files) : SourceFiles
{
    protected override byte[] Read(string path, int mostBytes)
    {
        if (Path.GetExtension(path).StartsWith(".xls", StringComparison.OrdinalIgnoreCase))
        {
            throw new IOException(
                "the compiler reads text tables only. Resolve the scenario first, with 'ocrs show FILE.yaml > NAME.scenario.yaml', or save the sheet as CSV."
            );
        }

        if (files.FirstOrDefault(file => Path.GetFullPath(file.Path) == Path.GetFullPath(path)) is not { } found)
        {
            throw new IOException(
                "the project has no such file. Check the name; if it lies outside the project's folder, add it as <AdditionalFiles Include=\"...\" />."
            );
        }

        return Encoding.UTF8.GetBytes(
            found.GetText()?.ToString() ?? throw new IOException("it is not a text file. Save it as UTF-8 text.")
        );
    }
}

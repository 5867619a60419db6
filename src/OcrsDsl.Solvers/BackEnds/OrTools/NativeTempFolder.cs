using System.Text;

namespace OcrsDsl.Solvers;

/// <summary>Makes a temporary folder whose path OR-Tools can open. On Windows it loses letters outside the ANSI code page.</summary>
internal static class NativeTempFolder
{
    private const string Prefix = "ocrs-";

    public static DirectoryInfo Create()
    {
        if (!OperatingSystem.IsWindows() || Ascii.IsValid(Path.GetTempPath()))
        {
            return Directory.CreateTempSubdirectory(Prefix);
        }

        // Any user may make a folder in ProgramData, and its path holds no user's name.
        var programData = Environment.GetFolderPath(Environment.SpecialFolder.CommonApplicationData);
        return Directory.CreateDirectory(Path.Combine(programData, Prefix + Path.GetRandomFileName()));
    }
}

using System.Runtime.InteropServices;

namespace OcrsDsl.Cli;

/// <summary>Keeps standard output for results. HiGHS prints a stray line there in some searches, whatever its options say.</summary>
internal static partial class StandardOutput
{
    private const int Descriptor = 1;

    /// <summary>The only stream that reaches standard output from now on. What a rule's code prints goes with the errors.</summary>
    public static Stream Reserve(TextWriter errors)
    {
        // The stream holds a copy of the descriptor, so the original can be pointed elsewhere.
        var stream = Console.OpenStandardOutput();
        Console.SetOut(errors);
        if (!OperatingSystem.IsWindows())
        {
            using var nowhere = File.OpenHandle("/dev/null", access: FileAccess.Write, share: FileShare.ReadWrite);
            _ = Redirect((int)nowhere.DangerousGetHandle(), Descriptor);
        }

        return stream;
    }

    [LibraryImport("libc", EntryPoint = "dup2")]
    private static partial int Redirect(int to, int descriptor);
}

using System.Runtime.InteropServices;

namespace OcrsDsl.Cli;

/// <summary>Keeps standard output for results. HiGHS prints a stray line there in some searches, whatever its options say.</summary>
internal static partial class StandardOutput
{
    private const int Descriptor = 1;

    // Windows' own name for standard output, and the C runtime's flag for opening a file to write.
    private const int WindowsOutputDevice = -11;
    private const int WriteOnly = 1;

    private const string WindowsCRuntime = "ucrtbase";

    /// <summary>The only stream that reaches standard output from now on. What a rule's code prints goes with the errors.</summary>
    public static Stream Reserve(TextWriter errors)
    {
        Console.SetOut(errors);
        return OperatingSystem.IsWindows() ? ReserveOnWindows() : ReserveOnUnix();
    }

    private static Stream ReserveOnUnix()
    {
        // The stream holds a copy of the descriptor, so the original can be pointed elsewhere.
        var stream = Console.OpenStandardOutput();
        using var nowhere = File.OpenHandle("/dev/null", access: FileAccess.Write, share: FileShare.ReadWrite);
        _ = RedirectOnUnix((int)nowhere.DangerousGetHandle(), Descriptor);
        return stream;
    }

    private static Stream ReserveOnWindows()
    {
        // Here the stream holds the handle itself, which redirecting closes. So it is opened on a copy.
        var copy = CopyOnWindows(Descriptor);
        var nowhere = OpenOnWindows("NUL", WriteOnly);
        if (copy < 0 || nowhere < 0)
        {
            return Console.OpenStandardOutput();
        }

        _ = RedirectOnWindows(nowhere, Descriptor);
        _ = SetStandardHandle(WindowsOutputDevice, HandleOf(copy));
        var stream = Console.OpenStandardOutput();
        _ = SetStandardHandle(WindowsOutputDevice, HandleOf(nowhere));
        return stream;
    }

    [LibraryImport("libc", EntryPoint = "dup2")]
    private static partial int RedirectOnUnix(int to, int descriptor);

    [LibraryImport(WindowsCRuntime, EntryPoint = "_dup2")]
    private static partial int RedirectOnWindows(int to, int descriptor);

    [LibraryImport(WindowsCRuntime, EntryPoint = "_dup")]
    private static partial int CopyOnWindows(int descriptor);

    [LibraryImport(WindowsCRuntime, EntryPoint = "_open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int OpenOnWindows(string path, int flags);

    [LibraryImport(WindowsCRuntime, EntryPoint = "_get_osfhandle")]
    private static partial nint HandleOf(int descriptor);

    [LibraryImport("kernel32", EntryPoint = "SetStdHandle")]
    private static partial int SetStandardHandle(int device, nint handle);
}

using System.Runtime.InteropServices;
using System.Text;
using OcrsDsl.Cli;

// Large models are written in many small pieces.
const int OutputBufferSize = 1 << 16;

// The first Ctrl-C asks for the best plan so far. A second one ends the process.
using var cancellation = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
{
    context.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
});

// Output is UTF-8 whatever the machine's locale.
var utf8 = new UTF8Encoding(false);
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = utf8;
}

var isInteractive = !Console.IsErrorRedirected && !Console.IsOutputRedirected;
var errors = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
var output = new StreamWriter(StandardOutput.Reserve(errors), utf8, OutputBufferSize);
return Tool.Run(args, new(output, errors, isInteractive, cancellation.Token));

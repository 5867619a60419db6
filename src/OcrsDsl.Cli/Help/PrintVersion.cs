using System.CommandLine;
using System.CommandLine.Invocation;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

/// <summary>Prints the tool's own version, even where another program hosts it.</summary>
internal sealed class PrintVersion : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var version = typeof(PrintVersion).Assembly.GetName().Version!.ToString(fieldCount: 3);
        var output = parseResult.InvocationConfiguration.Output;
        output.Write(version + "\n");
        output.Flush();
        return (int)ExitStatus.Done;
    }
}

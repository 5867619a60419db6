namespace OcrsDsl.Scenarios;

/// <summary>Reads a scenario's table files, each once however many types ask for it.</summary>
/// <remarks>One of these serves one scenario: its ports, horizon and context must be the same in all that is asked of it.</remarks>
internal sealed class TableFiles(SourceFiles files)
{
    private readonly Dictionary<Request, TableContents> read = [];

    /// <summary>What the file holds, or after a fault as much of it as was read. Its faults are for the caller to take over.</summary>
    public TableContents Read(WantedTable wanted)
    {
        var request = new Request(wanted.Source.NamedAt, wanted.Source.Spelling, wanted.KeyPath, wanted.Shape, wanted.Scope);
        if (!read.TryGetValue(request, out var contents))
        {
            contents = new TableFile(wanted).Read(files);
            read.Add(request, contents);
        }

        return contents;
    }

    private sealed record Request(Place NamedAt, string Options, string KeyPath, TableShape Shape, TypeScope Scope);
}

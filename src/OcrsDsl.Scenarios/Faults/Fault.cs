using static System.FormattableString;

namespace OcrsDsl.Scenarios;

/// <summary>Something wrong, or probably wrong, at a place in a file.</summary>
public sealed class Fault
{
    internal Fault(string id, bool isError, Place place, string message)
    {
        Id = id;
        IsError = isError;
        Place = place;
        // A message quotes the user's text, and must stay on one line whatever that holds.
        Message = Wording.OnOneLine(message);
    }

    /// <summary>The permanent id, such as OCRS0110.</summary>
    public string Id { get; }

    /// <summary>False for a warning.</summary>
    public bool IsError { get; }

    /// <summary>The file.</summary>
    public string Path => Place.Path;

    /// <summary>The line, or a workbook's row, from 1.</summary>
    public int Line => Place.Line;

    /// <summary>The column, from 1.</summary>
    public int Column => Place.Column;

    /// <summary>What is wrong and how to mend it.</summary>
    public string Message { get; }

    internal Place Place { get; }

    /// <summary>The fault as a compiler prints it.</summary>
    public override string ToString()
    {
        var severity = IsError ? "error" : "warning";
        return Invariant($"{Path}({Line},{Column}): {severity} {Id}: {Message}");
    }
}

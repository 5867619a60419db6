namespace OcrsDsl.Scenarios;

/// <summary>Faults in opening a file and in turning its bytes into text.</summary>
internal static class FileFaults
{
    public static void FileTooLarge(this FaultList faults, Place namedAt, string file, int mostBytes) =>
        faults.Add(FaultKind.PastLimit, namedAt, $"'{file}' is larger than the limit of {Limits.Megabytes(mostBytes)} for such a file.");

    public static void FileIsFolder(this FaultList faults, Place namedAt, string file) =>
        faults.Add(FaultKind.Unreadable, namedAt, $"Cannot read '{file}': it is a folder. Name a file in it.");

    public static void NoSuchFile(this FaultList faults, Place namedAt, string file, string? nearestName)
    {
        var suggestion = nearestName is null ? "" : $" Did you mean '{nearestName}'?";
        faults.Add(FaultKind.Unreadable, namedAt, $"Cannot read '{file}': there is no such file.{suggestion}");
    }

    public static void UnreadableFile(this FaultList faults, Place namedAt, string file, string reason) =>
        faults.Add(FaultKind.Unreadable, namedAt, $"Cannot read '{file}': {reason}");

    public static TableException NotTextFile(Place place) =>
        new(FaultKind.Unreadable, place, "This is not a text file: it has a zero byte here. Save it as UTF-8 text.");

    public static TableException DamagedCharacter(Place place) =>
        new(FaultKind.Unreadable, place, "A character here was damaged when the file was saved. Type it again and save as UTF-8.");

    public static void ReadInLegacyEncoding(this FaultList faults, Place place, LegacyEncoding encoding, char letter) =>
        faults.Add(FaultKind.Assumed, place, ReadAs(encoding, letter));

    public static void TableReadInLegacyEncoding(this FaultList faults, Place place, LegacyEncoding encoding, char letter) =>
        faults.Add(FaultKind.Assumed, place, $"{ReadAs(encoding, letter)} If it is right, confirm it with 'encoding: {encoding.Name}'.");

    public static TableException NameMayBeGarbled(Place place, string text, NameIndex names) =>
        new(
            FaultKind.UnknownName,
            place,
            $"Unknown {names.Noun} {Wording.Quote(text)}. If the name is garbled, the cause is the file's encoding: save it as UTF-8. "
                + Wording.Suggest(text, names.Codes)
        );

    public static TableException UnreadFormat(TableSource source, string format) =>
        new(FaultKind.Unreadable, source.NamedAt, $"'{source.Path}' is {format}, which cannot be read. Save the table as .xlsx or CSV.");

    private static string ReadAs(LegacyEncoding encoding, char letter) =>
        $"The file is not UTF-8, so it was read as {encoding.Name}, with '{letter}' here. If that is wrong, save it as UTF-8.";
}

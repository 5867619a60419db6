using OcrsDsl.Scenarios;

namespace OcrsDsl.RuleFiles;

/// <summary>Compiled rule files: the assembly, its symbols, and the generator's warnings.</summary>
internal sealed record RuleImage(byte[] Assembly, byte[] Symbols, IReadOnlyList<Fault> Warnings)
{
    public static RuleImage FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var assembly = reader.ReadBytes(reader.ReadInt32());
        var symbols = reader.ReadBytes(reader.ReadInt32());
        var warnings = new Fault[reader.ReadInt32()];
        for (var i = 0; i < warnings.Length; i++)
        {
            var id = reader.ReadString();
            var place = new Place(reader.ReadString(), reader.ReadInt32(), reader.ReadInt32());
            warnings[i] = new(id, false, place, reader.ReadString());
        }

        return new(assembly, symbols, warnings);
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Assembly.Length);
        writer.Write(Assembly);
        writer.Write(Symbols.Length);
        writer.Write(Symbols);
        writer.Write(Warnings.Count);
        foreach (var warning in Warnings)
        {
            writer.Write(warning.Id);
            writer.Write(warning.Path);
            writer.Write(warning.Line);
            writer.Write(warning.Column);
            writer.Write(warning.Message);
        }

        return bytes.ToArray();
    }
}

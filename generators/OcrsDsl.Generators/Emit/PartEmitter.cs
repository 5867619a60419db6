namespace OcrsDsl.Generators;

/// <summary>Writes the other half of a part: its storage, its loops and its description.</summary>
internal static class PartEmitter
{
    /// <param name="part">The part.</param>
    /// <param name="folder">The project's folder, which is left off the paths that messages name.</param>
    public static Output Emit(Part part, string folder)
    {
        var hasNothingToWrite = part is { Needs: null, Members.Count: 0, Unsound.Count: 0 };
        var source = hasNothingToWrite ? null : Write(part, folder);
        return new(Naming.File(part.Class.FullName), source, part.Problems);
    }

    private static string Write(Part part, string folder)
    {
        var code = new Code(part.Class.Namespace);
        code.Gap();
        code.Block($"partial class {part.Class.Name} : Generated::IModelPart", () =>
        {
            new StorageEmitter(part, code).Write();
            new LoopEmitter(part, code).Write();
            new DescriptionEmitter(part, code, folder).Write();
        });
        new AccessorEmitter(part, code).Write();
        return code.ToString();
    }
}

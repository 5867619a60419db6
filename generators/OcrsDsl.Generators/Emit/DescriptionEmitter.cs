namespace OcrsDsl.Generators;

/// <summary>Writes what a model can learn of a part at run time: its names, indices, summaries and formulas.</summary>
internal sealed class DescriptionEmitter(Part part, Code code, string folder)
{
    public void Write()
    {
        code.Summary("What this class declares, for generated code.");
        code.Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
        code.Block("public static class Declared", () =>
        {
            foreach (var member in part.Members)
            {
                WriteMember(member);
            }

            WritePart();
        });
    }

    private static string Accepts(ParameterForm takes)
    {
        var range = $"AtLeast: {Code.Number(takes.AtLeast)}, AtMost: {Code.Number(takes.AtMost)}";
        return $"({range}, Whole: {Code.Flag(takes.IsWhole)}, Required: {Code.Flag(takes.IsRequired)})";
    }

    private static string ArgumentFor(string? need) =>
        need is null ? "builder.Network" : $"(global::{need})builder.Part(global::{need}.Declared.AsPart)";

    private static IEnumerable<string> TraitsOf(Member member)
    {
        if (member.Access == "public" && member.Role == MemberRole.Variable)
        {
            yield return "IsPublic";
        }

        if (member.IsShared)
        {
            yield return "IsShared";
        }

        if (member.GrowsFleet)
        {
            yield return "GrowsFleet";
        }
    }

    private void WriteMember(Member member)
    {
        var sets = member.Indices.Select(index => "Generated::IndexSet." + index.Set);
        var arguments = Code.Joined([$"Generated::Role.{member.Role}", Code.Text(member.Key), .. sets]);
        code.Summary($"The {member.Role.ToString().ToLowerInvariant()} {member.Key}.");
        code.Items(
            $"public static Generated::Declaration {member.InCode()} {{ get; }} = new({arguments})",
            PropertiesOf(member),
            "{",
            "};"
        );
    }

    private IEnumerable<string> PropertiesOf(Member member)
    {
        yield return $"Summary = {Code.Text(member.Summary)}";
        yield return $"Formula = {Code.Text(member.Formula)}";
        yield return $"Source = {SourceOf(member.Spot)}";
        if (member is { Role: MemberRole.Parameter, Takes: { } takes })
        {
            yield return $"Accepts = {Accepts(takes)}";
        }

        if (member.Takes is { Traits.Count: > 0 })
        {
            yield return $"Traits = {Code.List(member.Takes.Traits.Select(Code.Text))}";
        }

        var memberTypes = member.Indices.Where(index => index.IsMember).Select(index => $"typeof({index.Type})").ToList();
        if (memberTypes.Count > 0)
        {
            yield return $"MemberTypes = {Code.List(memberTypes)}";
        }

        if (member.Target is { } target)
        {
            yield return $"Target = global::{target.Part}.Declared.{Naming.Escaped(target.Name)}";
        }

        foreach (var trait in TraitsOf(member))
        {
            yield return $"{trait} = true";
        }
    }

    private string SourceOf(Spot spot)
    {
        var isInFolder = folder != "" && spot.Path.StartsWith(folder, StringComparison.Ordinal);
        var path = isInFolder ? spot.Path.Substring(folder.Length).Replace('\\', '/') : spot.Path;
        var start = spot.Lines.Start;
        return $"({Code.Text(path)}, {Code.Number(start.Line + 1)}, {Code.Number(start.Character + 1)})";
    }

    private void WritePart()
    {
        var create = part.Needs is null ? "null!" : $"new {part.Class.Name}({Code.Joined(part.Needs.Select(ArgumentFor))})";
        var traits = part.IsStateless ? " { IsStateless = true }" : "";
        code.Summary("The class as a whole.");
        code.Line("public static Generated::PartType AsPart { get; } = new(");
        code.Indented(() =>
        {
            code.Line(Code.Text(part.Class.Key) + ",");
            code.Line(Code.Text(part.Class.Summary) + ",");
            code.Line(Code.List(part.Members.Select(MemberCode.InCode)) + ",");
            code.Line($"builder => {create}){traits};");
        });
    }
}

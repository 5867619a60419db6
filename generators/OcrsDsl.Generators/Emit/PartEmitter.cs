namespace OcrsDsl.Generators;

/// <summary>Writes the other half of a part: its storage, its loops and its description.</summary>
internal sealed class PartEmitter(Part part)
{
    private readonly Code code = new(part.Class.Namespace);
    private readonly string builder = Naming.Unlike(
        "builder",
        part.Members.SelectMany(member => member.Indices).Select(index => index.Name)
    );

    public static Output Emit(Part part) =>
        new(
            Naming.File(part.Class.FullName),
            part is { Needs: null, Members.Count: 0, Unsound.Count: 0 } ? null : new PartEmitter(part).Write(),
            part.Problems
        );

    private static string Field(Member member) => $"_{char.ToLowerInvariant(member.Name[0])}{member.Name.Substring(1)}{member.Role}s";

    private static string Indices(Member member) => string.Join(", ", member.Indices.Select(index => index.Name));

    private static string Declared(Member member) => "Declared." + Naming.Escaped(member.Name);

    private IEnumerable<Member> Members(params MemberRole[] roles) =>
        roles.SelectMany(role => part.Members.Where(member => member.Role == role));

    private string Write()
    {
        code.Gap()
            .Block($"partial class {part.Class.Name} : Generated::IModelPart", () =>
            {
                foreach (var member in Members(MemberRole.Parameter, MemberRole.Variable))
                {
                    code.Line($"private Generated::{member.Role}s {Field(member)} = null!;");
                }

                foreach (var member in Members(MemberRole.Parameter, MemberRole.Variable))
                {
                    Implement(member);
                }

                foreach (var signature in part.Unsound)
                {
                    code.Gap().Line($"{signature} => default!;");
                }

                code.Gap().Block($"void Generated::IModelPart.Declare(Generated::ModelBuilder {builder})", Declare);
                code.Gap().Block($"void Generated::IModelPart.Constrain(Generated::ModelBuilder {builder})", Constrain);
                code.Summary("What this class declares, for generated code.")
                    .Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]")
                    .Block("public static class Declared", Describe);
            });
        AccessorEmitter.Write(part, code);
        return code.ToString();
    }

    private void Implement(Member member)
    {
        var stored =
            $"{(member is { Role: MemberRole.Parameter, Accepts.Whole: true } ? "(int)" : "")}{Field(member)}[{(member.Indices.Count == 0 ? "[]" : Indices(member))}]";
        if (member.Setting("BeforeStart") is { } before)
        {
            stored =
                $"{member.Indices.First(index => index.Type == "Period").Name}.Number < 1 ? Generated::Variables.StandIn({before}) : {stored}";
        }

        code.Gap().Line($"{member.Signature} =>").Indented(() => code.Line(stored + ";"));
    }

    private void Declare()
    {
        foreach (var parameter in Members(MemberRole.Parameter))
        {
            code.Line(
                $"{Field(parameter)} = {builder}.Parameters({Declared(parameter)}{(parameter.Default is { } fallback ? ", fallback: " + Code.Number(fallback) : "")});"
            );
        }

        foreach (var variable in Members(MemberRole.Variable))
        {
            string Argument(string name) =>
                variable.Setting(name) is { } value ? $", {char.ToLowerInvariant(name[0])}{name.Substring(1)}: {value}" : "";
            var add = $"{Field(variable)}.Add([{Indices(variable)}]";
            var usual =
                $"{add}{Argument("Given")}{Argument("AtLeast")}{Argument("AtMost")}{Argument("NeverAbove")}{(variable.Accepts.Whole ? ", whole: true" : "")});";
            code.Gap().Line($"{Field(variable)} = {builder}.Variables({Declared(variable)});");
            Loop(variable.Indices, () =>
            {
                if (variable.Setting("Where") is { } exists)
                {
                    code.Line($"if ({exists})").Indented(() => code.Line(usual));
                }
                else
                {
                    code.Line(usual);
                }

                if (variable.Setting("Elsewhere") is { } elsewhere)
                {
                    code.Line("else").Indented(() => code.Line($"{add}, given: {elsewhere});"));
                }
            });
        }
    }

    private void Constrain()
    {
        foreach (var member in part.Members.Where(member => member.Role is MemberRole.Constraint or MemberRole.Revenue or MemberRole.Cost))
        {
            var at = string.Join(", ", member.Indices.Select(index => index.Name).Prepend(Declared(member)));
            code.Gap();
            Loop(member.Indices, () =>
                code.Line(
                    $"{builder}.At({at}).{(member.Role == MemberRole.Constraint ? "Require" : "Count")}({Naming.Escaped(member.Name)}({Indices(member)}));"
                )
            );
        }
    }

    private void Loop(IEnumerable<IndexParameter> indices, Action body)
    {
        if (indices.FirstOrDefault() is { } index)
        {
            code.Line($"foreach (var {index.Name} in {builder}.Network.{index.Set})").Indented(() => Loop(indices.Skip(1), body));
        }
        else
        {
            body();
        }
    }

    private void Describe()
    {
        foreach (var member in part.Members)
        {
            var (least, most, whole, required) = member.Accepts;
            string[] arguments =
            [
                $"Generated::Role.{member.Role}",
                Code.Text(member.Key),
                .. member.Indices.Select(index => "Generated::IndexSet." + index.Set),
            ];
            string[] accepts =
                member.Role == MemberRole.Parameter
                    ?
                    [
                        $"Accepts = (AtLeast: {Code.Number(least)}, AtMost: {Code.Number(most)}, Whole: {(whole ? "true" : "false")}, Required: {(required ? "true" : "false")})",
                    ]
                    : [];
            code.Summary($"The {member.Role.ToString().ToLowerInvariant()} {member.Key}.")
                .Items(
                    $"public static Generated::Declaration {Naming.Escaped(member.Name)} {{ get; }} = new({string.Join(", ", arguments)})",
                    [$"Summary = {Code.Text(member.Summary)}", $"Formula = {Code.Text(member.Formula)}", .. accepts],
                    "{",
                    "};"
                );
        }

        var create = part.Needs is null
            ? "null!"
            : $"new {part.Class.Name}({string.Join(", ", part.Needs.Select(need => need is null ? "builder.Network" : $"(global::{need})builder.Part(global::{need}.Declared.AsPart)"))})";
        code.Summary("The class as a whole.")
            .Line("public static Generated::PartType AsPart { get; } = new(")
            .Indented(() =>
                code.Line(Code.Text(part.Class.Key) + ",")
                    .Line(Code.Text(part.Class.Summary) + ",")
                    .Line(Code.List(part.Members.Select(member => Naming.Escaped(member.Name))) + ",")
                    .Line($"builder => {create});")
            );
    }
}

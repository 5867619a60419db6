namespace OcrsDsl.Generators;

/// <summary>Writes a part's typed accessors: values from a plan, and setters and checks for a trial.</summary>
internal static class AccessorEmitter
{
    public static void Write(Part part, Code code)
    {
        var type = part.Class.Name;
        var members = part
            .Members.Where(member =>
                member.Role == MemberRole.Constraint || member is { Role: MemberRole.Variable or MemberRole.Definition, Access: not null }
            )
            .ToList();
        if (members.Count == 0)
        {
            return;
        }

        code.Summary($"Reads {type} from plans, and tries values against it.")
            .Block($"{(part.Class.IsPublic ? "public" : "internal")} static class {type.TrimStart('@')}Accessors", () =>
            {
                foreach (var member in members)
                {
                    var name = Naming.Escaped(member.Name);
                    var parameters = string.Concat(member.Indices.Select(index => Parameters(index, member)));
                    string Free(string word) => Naming.Unlike(word, member.Indices.Select(index => index.Name));
                    var (plan, trial, value) = (Free("plan"), Free("trial"), Free("value"));
                    string Indices(string owner) =>
                        string.Join(
                            ", ",
                            member.Indices.Select(index => $"{owner}.Network.{index.Type}({string.Join(", ", Names(index, member))})")
                        );
                    string Call(string owner) => $"(({type}){owner}.Part({type}.Declared.AsPart)).{name}({Indices(owner)})";
                    void Method(string summary, string head, string body) =>
                        code.Summary(summary).Line(head + " =>").Indented(() => code.Line(body + ";"));

                    if (member.Role == MemberRole.Constraint)
                    {
                        Method(
                            $"How far the trial breaks {member.Key}, or 0 if it holds. {member.Summary}".Trim(),
                            $"public static double {name}(this Ocrs::Trial {trial}{parameters})",
                            $"{trial}.Breach({type}.Declared.AsPart, {type}.Declared.{name}{(member.Indices.Count == 0 ? "" : ", ")}{Indices(trial)})"
                        );
                        continue;
                    }

                    Method(
                        member.Summary == "" ? $"The value of {member.Key}." : member.Summary,
                        $"{member.Access} static double {name}(this Ocrs::Valuation {plan}{parameters})",
                        $"{plan}.ValueOf({Call(plan)})"
                    );
                    if (member.Role == MemberRole.Variable)
                    {
                        Method(
                            $"Gives {member.Key} a value.",
                            $"{member.Access} static Ocrs::Trial Set{member.Name}(this Ocrs::Trial {trial}{parameters}, double {value})",
                            $"{trial}.Set({Call(trial)}, {value})"
                        );
                    }
                }
            });
    }

    private static string[] Names(IndexParameter index, Member member) =>
        index.Type != "Lane" ? [index.Name]
        : member.Indices.Count(other => other.Type == "Lane" || other.Name is "origin" or "destination") == 1 ? ["origin", "destination"]
        : [index.Name.TrimStart('@') + "Origin", index.Name.TrimStart('@') + "Destination"];

    private static string Parameters(IndexParameter index, Member member) =>
        string.Concat(
            Names(index, member)
                .Select(name => $", {index.Type switch { "Period" => "int", "Group" => "string", _ => "Ocrs::PortCode" }} {name}")
        );
}

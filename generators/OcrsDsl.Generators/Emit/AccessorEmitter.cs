namespace OcrsDsl.Generators;

/// <summary>Writes a part's typed accessors: values from a plan, and setters and checks for a trial.</summary>
internal sealed class AccessorEmitter(Part part, Code code)
{
    private readonly string type = part.Class.Name;

    public void Write()
    {
        var members = part.Members.Where(HasAccessor).ToList();
        if (members.Count == 0)
        {
            return;
        }

        var access = part.Class.IsPublic ? "public" : "internal";
        code.Summary($"Reads {type} from plans, and tries values against it.");
        code.Block($"{access} static class {type.TrimStart('@')}Accessors", () => members.ForEach(WriteAccessors));
    }

    private static bool HasAccessor(Member member) =>
        member.Role == MemberRole.Constraint
        || member is { Role: MemberRole.Variable or MemberRole.Definition, Access: not null, ReturnsList: false, Target: null };

    private void WriteAccessors(Member member)
    {
        WriteAccessors(member, new AccessorIndices(member, namesSeason: true));
        if (member.Indices.Any(index => index.Kind == "Season"))
        {
            WriteAccessors(member, new AccessorIndices(member, namesSeason: false));
        }
    }

    private void WriteAccessors(Member member, AccessorIndices indices)
    {
        if (member.Role == MemberRole.Constraint)
        {
            WriteCheck(member, indices);
            return;
        }

        WriteReader(member, indices);
        if (member.Role == MemberRole.Variable)
        {
            WriteSetter(member, indices);
        }
    }

    private void WriteCheck(Member constraint, AccessorIndices indices)
    {
        var trial = indices.Unlike("trial");
        var parameters = Code.Joined([$"this Ocrs::Trial {trial}", .. indices.Parameters]);
        var arguments = Code.Joined([$"{type}.Declared.AsPart", $"{type}.{constraint.Declared()}", .. indices.LookedUpIn(trial)]);
        code.Summary($"How far the trial breaks {constraint.Key}, or 0 if it holds. {constraint.Summary}".Trim());
        code.Under($"public static double {constraint.InCode()}({parameters}) =>", $"{trial}.Breach({arguments});");
    }

    private void WriteReader(Member member, AccessorIndices indices)
    {
        var plan = indices.Unlike("plan");
        var parameters = Code.Joined([$"this Ocrs::Valuation {plan}", .. indices.Parameters]);
        code.Summary(member.Summary == "" ? $"The value of {member.Key}." : member.Summary);
        code.Under($"{member.Access} static double {member.InCode()}({parameters}) =>", $"{plan}.ValueOf({Call(member, indices, plan)});");
    }

    private void WriteSetter(Member variable, AccessorIndices indices)
    {
        var trial = indices.Unlike("trial");
        var value = indices.Unlike("value");
        var parameters = Code.Joined([$"this Ocrs::Trial {trial}", .. indices.Parameters, $"double {value}"]);
        code.Summary($"Gives {variable.Key} a value.");
        code.Under(
            $"{variable.Access} static Ocrs::Trial Set{variable.Name}({parameters}) =>",
            $"{trial}.Set({Call(variable, indices, trial)}, {value});"
        );
    }

    private string Call(Member member, AccessorIndices indices, string valuation)
    {
        // A shared variable can be read without naming a container type.
        var layer = member.IsShared ? $"{valuation}.LayerWith({type}.Declared.AsPart)" : valuation;
        return $"(({type}){layer}.Part({type}.Declared.AsPart)).{member.InCode()}({Code.Joined(indices.LookedUpIn(layer))})";
    }
}

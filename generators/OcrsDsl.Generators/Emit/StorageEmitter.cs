namespace OcrsDsl.Generators;

/// <summary>Writes the fields of a part, and the bodies of its partial methods, which read them.</summary>
internal sealed class StorageEmitter(Part part, Code code)
{
    public void Write()
    {
        List<Member> stored =
        [
            .. part.In(MemberRole.Set),
            .. part.In(MemberRole.Parameter),
            .. part.In(MemberRole.Variable),
            .. part.Members.Where(member => member.IsOpen),
        ];
        foreach (var member in stored)
        {
            code.Line($"private {FieldType(member)} {member.Field()} = null!;");
        }

        foreach (var member in stored)
        {
            code.Gap();
            code.Under($"{member.Signature} =>", $"{BodyOf(member)};");
        }

        foreach (var signature in part.Unsound)
        {
            code.Gap();
            code.Line($"{signature} => default!;");
        }
    }

    private static string FieldType(Member member) =>
        member.Role switch
        {
            MemberRole.Set => $"global::System.Collections.Generic.IReadOnlyList<{member.MemberType}>",
            MemberRole.Parameter => "Generated::Parameters",
            MemberRole.Variable => "Generated::Variables",
            _ => "Generated::Opening",
        };

    private static string BodyOf(Member member) =>
        member.Role switch
        {
            MemberRole.Set => member.Field(),
            MemberRole.Parameter => ParameterBody(member, member.Takes!),
            MemberRole.Variable => VariableBody(member),
            _ => OpenBody(member),
        };

    private static string Indexed(Member member)
    {
        var at = member.Indices.Count == 0 ? "[]" : member.Arguments();
        return $"{member.Field()}[{at}]";
    }

    private static string ParameterBody(Member parameter, ParameterForm takes)
    {
        var read = $"{parameter.Field()}.{takes.Reading}";
        var at = parameter.Arguments();
        return takes.Reading switch
        {
            ParameterReading.Number when takes.IsWhole => "(int)" + Indexed(parameter),
            ParameterReading.Number => Indexed(parameter),
            ParameterReading.Choice => $"{read}<{takes.ChoiceType}>({at})",
            ParameterReading.Port or ParameterReading.Lane when !takes.MayBeNull => $"{read}({at})!",
            _ => $"{read}({at})",
        };
    }

    private static string VariableBody(Member variable)
    {
        if (variable.Setting("BeforeStart") is not { } before)
        {
            return Indexed(variable);
        }

        var period = variable.Indices.First(index => index.Kind == "Period").Name;
        return $"{period}.Number < 1 ? Generated::Variables.StandIn({before}) : {Indexed(variable)}";
    }

    // Most models change nothing, and then the indices need not be boxed.
    private static string OpenBody(Member definition)
    {
        var nothing = definition.ReturnsList ? "[]" : "0";
        var usual = definition.Setting("Usually") ?? nothing;
        var arguments = Code.Joined([usual, .. definition.IndexNames()]);
        var field = definition.Field();
        return $"{field}.IsUntouched ? {usual} : {field}.{(definition.ReturnsList ? "Numbers" : "Total")}({arguments})";
    }
}

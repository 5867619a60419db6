namespace OcrsDsl.Generators;

/// <summary>Writes the two methods through which a model runs a part: one binds and declares, the other writes rows.</summary>
internal sealed class LoopEmitter(Part part, Code code)
{
    private static readonly string[] PassedSettings = ["Given", "AtLeast", "AtMost", "NeverAbove"];

    private readonly string builder = Naming.Unlike("builder", part.Members.SelectMany(MemberCode.IndexNames));

    public void Write()
    {
        code.Gap();
        code.Block($"void Generated::IModelPart.Declare(Generated::ModelBuilder {builder})", WriteDeclare);
        code.Gap();
        code.Block($"void Generated::IModelPart.Constrain(Generated::ModelBuilder {builder})", WriteConstrain);
    }

    private static IEnumerable<string> SettingArguments(Member variable)
    {
        foreach (var name in PassedSettings)
        {
            if (variable.Setting(name) is { } value)
            {
                yield return $"{Naming.Uncapitalised(name)}: {value}";
            }
        }

        if (variable.IsWhole)
        {
            yield return "whole: true";
        }
    }

    private static string AddVariable(Member variable, IEnumerable<string> settings)
    {
        var at = Code.List(variable.IndexNames());
        return $"{variable.Field()}.Add({Code.Joined([at, .. settings])});";
    }

    private void WriteDeclare()
    {
        foreach (var set in part.In(MemberRole.Set))
        {
            code.Line($"{set.Field()} = {builder}.Set<{set.MemberType}>({set.Declared()});");
        }

        foreach (var parameter in part.In(MemberRole.Parameter))
        {
            var fallback = parameter.Takes!.Default is { } value ? ", fallback: " + Code.Number(value) : "";
            code.Line($"{parameter.Field()} = {builder}.Parameters({parameter.Declared()}{fallback});");
        }

        foreach (var definition in part.Members.Where(member => member.IsOpen))
        {
            code.Line($"{definition.Field()} = {builder}.Opening({definition.Declared()});");
        }

        foreach (var variable in part.In(MemberRole.Variable))
        {
            code.Gap();
            code.Line($"{variable.Field()} = {builder}.Variables({variable.Declared()});");
            Loop(variable.Indices, () => WriteVariable(variable));
        }

        foreach (var member in part.Members.Where(member => member.Target is not null))
        {
            WriteAim(member);
        }
    }

    private void WriteVariable(Member variable)
    {
        var add = AddVariable(variable, SettingArguments(variable));
        if (variable.Setting("Where") is not { } exists)
        {
            code.Line(add);
            return;
        }

        code.Under($"if ({exists})", add);
        if (variable.Setting("Elsewhere") is { } elsewhere)
        {
            code.Under("else", AddVariable(variable, [$"given: {elsewhere}"]));
        }
    }

    private void WriteAim(Member member)
    {
        List<string> arguments = [member.Declared(), $"global::{member.Target!.Part}.Declared.AsPart"];
        if (member.Role is MemberRole.Addition or MemberRole.Definition)
        {
            var indices = member.Indices.Select((index, i) => FormattableString.Invariant($"({index.Type})at[{i}]"));
            arguments.Add($"at => {member.InCode()}({Code.Joined(indices)})");
        }

        code.Gap();
        code.Line($"{builder}.Aim({Code.Joined(arguments)});");
    }

    private void WriteConstrain()
    {
        foreach (var member in part.Members.Where(member => member.Role is MemberRole.Constraint or MemberRole.Revenue or MemberRole.Cost))
        {
            var row = Code.Joined([member.Declared(), .. member.IndexNames()]);
            var add = member.Role == MemberRole.Constraint ? "Require" : "Count";
            code.Gap();
            Loop(member.Indices, () => code.Line($"{builder}.At({row}).{add}({member.InCode()}({member.Arguments()}));"));
        }
    }

    private void Loop(IEnumerable<IndexParameter> indices, Action body)
    {
        if (indices.FirstOrDefault() is not { } index)
        {
            body();
            return;
        }

        code.Line($"foreach (var {index.Name} in {SetOf(index)})");
        code.Indented(() => Loop(indices.Skip(1), body));
    }

    private string SetOf(IndexParameter index)
    {
        if (!index.IsMember)
        {
            return $"{builder}.Network.{index.Set}";
        }

        var own = part.In(MemberRole.Set).FirstOrDefault(set => set.MemberType == index.Type);
        return own is null ? $"{builder}.Members<{index.Type}>()" : $"{own.InCode()}()";
    }
}

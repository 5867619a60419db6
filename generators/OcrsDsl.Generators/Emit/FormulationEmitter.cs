namespace OcrsDsl.Generators;

/// <summary>Writes the builder of a formulation.</summary>
internal static class FormulationEmitter
{
    public static Output Emit(FormulationClass formulation)
    {
        var source = formulation.Parts is null ? null : Write(formulation);
        return new(Naming.File(formulation.Class.FullName), source, formulation.Problems);
    }

    private static string Write(FormulationClass formulation)
    {
        var code = new Code(formulation.Class.Namespace);
        code.Gap();
        code.Block($"partial class {formulation.Class.Name}", () =>
        {
            code.Summary("Its parts.");
            code.Line("public static Ocrs::Formulation Formulation { get; } = new(");
            code.Indented(() => WriteArguments(formulation, code));
            code.Summary("Builds the model for a network, with the rules that its scenario switches on.");
            code.Line("public static Ocrs::Model Build(Ocrs::Network network) => Formulation.Build(network);");
        });
        return code.ToString();
    }

    private static void WriteArguments(FormulationClass formulation, Code code)
    {
        var parts = formulation.Parts!.Select(part => $"global::{part}.Declared.AsPart");
        code.Line(Code.Text(formulation.Class.Key) + ",");
        code.Items(Code.Text(formulation.Class.Summary) + ",", parts, "[", formulation.PricesFrom is null ? "]);" : "],");
        if (formulation.PricesFrom is { } source)
        {
            code.Line($"pricesFrom: global::{source}.Formulation);");
        }
    }
}

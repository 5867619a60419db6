namespace OcrsDsl.Generators;

/// <summary>Writes the builder of a formulation.</summary>
internal static class FormulationEmitter
{
    public static Output Emit(FormulationClass formulation)
    {
        var type = formulation.Class;
        if (formulation.Parts is not { } parts)
        {
            return new(Naming.File(type.FullName), null, formulation.Problems);
        }

        var code = new Code(type.Namespace);
        code.Gap()
            .Block($"partial class {type.Name}", () =>
            {
                code.Summary("Its parts.")
                    .Line("public static Ocrs::Formulation Formulation { get; } = new(")
                    .Indented(() =>
                        code.Line(Code.Text(type.Key) + ",")
                            .Items(
                                Code.Text(type.Summary) + ",",
                                parts.Select(part => $"global::{part}.Declared.AsPart"),
                                "[",
                                formulation.PricesFrom is null ? "]);" : "],"
                            )
                    );
                if (formulation.PricesFrom is { } source)
                {
                    code.Indented(() => code.Line($"pricesFrom: global::{source}.Formulation);"));
                }

                code.Summary("Builds the model for a network, with the rules that its scenario switches on.")
                    .Line("public static Ocrs::Model Build(Ocrs::Network network) => Formulation.Build(network);");
            });
        return new(Naming.File(type.FullName), code.ToString(), formulation.Problems);
    }
}

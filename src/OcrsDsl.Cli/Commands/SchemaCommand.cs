using System.Text.Json;

namespace OcrsDsl.Cli;

internal sealed class SchemaCommand : ToolCommand
{
    private readonly Option<bool> study;

    public SchemaCommand(Terminal terminal)
        : base(
            terminal,
            "schema",
            "Prints the JSON Schema of scenario files, for editors.",
            "schema > scenario.schema.json",
            "schema --study > study.schema.json"
        )
    {
        study = Option<bool>("--study", null, "Describes study files instead.");
        TakeRules();
    }

    protected override int Run(ParseResult parsed)
    {
        var schema = parsed.GetValue(study)
            ? JsonSchemaWriter.Describe(StudyFormat.Shape, "OcrsDsl study")
            : JsonSchemaWriter.Describe(ScenarioFormat.With(CatalogueOf(parsed).Schemas), "OcrsDsl scenario");
        Terminal.Output.Write(JsonSerializer.Serialize(schema, Json.Indented) + "\n");
        return ExitStatus.Done;
    }
}

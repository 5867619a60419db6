using System.Text.Json;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Jobs;

/// <summary>Prints the JSON Schema of scenario files, for editors.</summary>
/// <param name="OfStudies">Whether to describe study files instead.</param>
public sealed record SchemaJob(bool OfStudies) : Job
{
    private protected override ExitStatus Run(Inputs inputs, Terminal terminal)
    {
        var schema = OfStudies
            ? JsonSchemaWriter.Describe(StudyFormat.Shape, "OcrsDsl study")
            : JsonSchemaWriter.Describe(ScenarioFormat.With(inputs.Catalogue.Schemas), "OcrsDsl scenario");
        terminal.Output.Write(JsonSerializer.Serialize(schema, Json.Indented) + "\n");
        return ExitStatus.Done;
    }
}

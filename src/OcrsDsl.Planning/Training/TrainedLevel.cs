using System.Text.Json.Serialization;
using OcrsDsl.Models;

namespace OcrsDsl.Planning;

/// <summary>A port's trained levels under one policy.</summary>
internal sealed record TrainedLevel(string Policy, string Port, double? ReorderPoint, double OrderUpTo)
{
    /// <summary>The container type, or null if there are none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Type { get; init; }

    public static IEnumerable<TrainedLevel> AllOf(Formulation policy, Network layer) =>
        from port in layer.Ports
        let reorderPoint = policy == Continuous.Formulation ? port.ReorderPoint : null
        select new TrainedLevel(policy.Name, port.Code, reorderPoint, port.OrderUpTo!.Value) { Type = layer.Type?.Name };
}

namespace OcrsDsl.Scenarios;

/// <summary>Numbers by port, lane or group, written out in YAML or named as a file.</summary>
internal sealed record TableShape(Axis Axis, NumberShape Number, Timing Timing = Timing.Constant) : Shape;

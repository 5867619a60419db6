namespace OcrsDsl;

/// <summary>One decision, or what stands in its place where it is given or lies before the horizon.</summary>
public sealed class Variable : Linear
{
    internal Variable(int column) => Column = column;

    internal Variable(Linear standIn) => (Column, StandIn) = (-1, standIn);

    internal int Column { get; }

    internal Linear? StandIn { get; }
}

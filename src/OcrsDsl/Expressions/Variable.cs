namespace OcrsDsl;

/// <summary>One decision, or what stands in its place where it is given or lies before the horizon.</summary>
public abstract class Variable : Linear
{
    private protected Variable() { }

    internal sealed class Decision(int column) : Variable
    {
        public int Column => column;

        internal override void AddTo(Terms terms, double scale) => terms.Add(column, scale);
    }

    internal sealed class Number(double value) : Variable
    {
        public static readonly Number Zero = new(0);
        public static readonly Number One = new(1);

        public double Value => value;

        internal override void AddTo(Terms terms, double scale) => terms.Constant += scale * terms.Watch(value);
    }

    internal sealed class StandIn(Linear value) : Variable
    {
        internal override void AddTo(Terms terms, double scale) => terms.Add(value, scale);
    }
}

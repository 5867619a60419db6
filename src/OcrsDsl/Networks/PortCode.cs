namespace OcrsDsl;

/// <summary>Names a port in any network that has it. A string or a <see cref="Port"/> converts to one.</summary>
public readonly struct PortCode
{
    private readonly string code;

    private PortCode(string code) => this.code = code;

    /// <summary>The port with this code.</summary>
    public static implicit operator PortCode(string code) => new(code);

    /// <summary>The port with the same code.</summary>
    public static implicit operator PortCode(Port port) => new(port.Code);

    /// <summary>The code.</summary>
    public override string ToString() => code ?? "";
}

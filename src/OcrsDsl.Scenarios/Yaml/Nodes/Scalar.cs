namespace OcrsDsl.Scenarios;

/// <summary>Text that is not yet known to be a number or a name: <c>NO</c> and <c>007</c> stay as written.</summary>
internal sealed record Scalar(Place Place, string Text) : Node(Place)
{
    public bool IsBlank => Text.Length == 0;

    public override string Description => IsBlank ? "a blank" : Wording.Quote(Text);
}

using System.Net;
using System.Text.Encodings.Web;

namespace OcrsDsl.Reports;

/// <summary>Encodes text as <see cref="WebUtility"/> does. Unlike the stock encoder, it leaves every script readable.</summary>
internal sealed class PageEncoder : TextEncoder
{
    public override int MaxOutputCharactersPerInputCharacter => "&#1114111;".Length;

    // Every character goes through WebUtility, which leaves the harmless ones as they are.
    public override bool WillEncode(int unicodeScalar) => true;

    public override unsafe int FindFirstCharacterToEncode(char* text, int textLength) => textLength > 0 ? 0 : -1;

    public override unsafe bool TryEncodeUnicodeScalar(int unicodeScalar, char* buffer, int bufferLength, out int numberOfCharactersWritten)
    {
        var encoded = WebUtility.HtmlEncode(char.ConvertFromUtf32(unicodeScalar));
        var fits = encoded.TryCopyTo(new Span<char>(buffer, bufferLength));
        numberOfCharactersWritten = fits ? encoded.Length : 0;
        return fits;
    }
}

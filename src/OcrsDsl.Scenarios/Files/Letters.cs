using System.Text;

namespace OcrsDsl.Scenarios;

/// <summary>
/// Evens out text that looks the same but is stored differently. The runtime's normalisation needs ICU, which
/// the tool does not load, and the compiler must read a file as the tool does.
/// </summary>
internal static class Letters
{
    private const char FirstCombiningMark = '\u0300';
    private const char FirstFullWidth = '\uFF01';
    private const char LastFullWidth = '\uFF5E';
    private const int FullWidthOffset = FirstFullWidth - '!';

    // For each combining mark: a letter, that letter with the mark, the next letter, and so on.
    private static readonly Dictionary<char, string> MarkedLetters = new()
    {
        ['\u0300'] = "AÀEÈIÌOÒUÙaàeèiìoòuùÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừYỲyỳ",
        ['\u0301'] = "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứ",
        ['\u0302'] = "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷẠẬạậẸỆẹệỌỘọộ",
        ['\u0303'] = "AÃNÑOÕaãnñoõIĨiĩUŨuũÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữYỸyỹ",
        ['\u0304'] = "AĀaāEĒeēIĪiīOŌoōUŪuū",
        ['\u0306'] = "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭИЙийẠẶạặ",
        ['\u0307'] = "CĊcċEĖeėGĠgġIİZŻzż",
        ['\u0308'] = "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії",
        ['\u0309'] = "AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ",
        ['\u030A'] = "AÅaåUŮuů",
        ['\u030B'] = "OŐoőUŰuű",
        ['\u030C'] = "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž",
        ['\u031B'] = "OƠoơUƯuư",
        ['\u0323'] = "AẠaạEẸeẹIỊiịOỌoọƠỢơợUỤuụƯỰưựYỴyỵ",
        ['\u0326'] = "SȘsșTȚtț",
        ['\u0327'] = "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ",
        ['\u0328'] = "AĄaąEĘeęIĮiįUŲuų",
        ['\u3099'] =
            "かがきぎくぐけげこごさざしじすずせぜそぞただちぢつづてでとどはばひびふぶへべほぼうゔゝゞカガキギクグケゲコゴサザシジスズセゼソゾタダチヂツヅテデトドハバヒビフブヘベホボウヴ",
        ['\u309A'] = "はぱひぴふぷへぺほぽハパヒピフプヘペホポ",
    };

    /// <summary>Joins letters to their accents, and Korean letters into syllables, where macOS or a PDF left them apart.</summary>
    public static string Composed(string text)
    {
        if (IsAllBelow(text, FirstCombiningMark))
        {
            return text;
        }

        var composed = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            var last = composed.Length - 1;
            if (last >= 0 && Joined(composed[last], c) is { } joined)
            {
                composed[last] = joined;
            }
            else
            {
                composed.Append(c);
            }
        }

        return composed.ToString();
    }

    /// <summary>Turns the full-width letters and digits of East Asian keyboards into ASCII.</summary>
    public static string Narrow(string text) => IsAllBelow(text, FirstFullWidth) ? text : new string([.. text.Select(Narrow)]);

    public static bool IsAscii(string text) => IsAllBelow(text, '\u0080');

    private static char Narrow(char c) => c is >= FirstFullWidth and <= LastFullWidth ? (char)(c - FullWidthOffset) : c;

    private static bool IsAllBelow(string text, char limit)
    {
        foreach (var c in text)
        {
            if (c >= limit)
            {
                return false;
            }
        }

        return true;
    }

    private static char? Joined(char letter, char next) => Hangul.Joined(letter, next) ?? WithMark(letter, next);

    private static char? WithMark(char letter, char mark)
    {
        if (!MarkedLetters.TryGetValue(mark, out var pairs))
        {
            return null;
        }

        var at = pairs.IndexOf(letter);
        var startsPair = at >= 0 && at % 2 == 0;
        return startsPair ? pairs[at + 1] : null;
    }
}

namespace OcrsDsl.Scenarios;

/// <summary>Korean syllables, which Unicode orders by leading consonant, then vowel, then final consonant.</summary>
internal static class Hangul
{
    private const char FirstLead = '\u1100';
    private const char LastLead = '\u1112';
    private const char FirstVowel = '\u1161';
    private const char LastVowel = '\u1175';
    private const char FirstFinal = '\u11A8';
    private const char LastFinal = '\u11C2';
    private const char FirstSyllable = '\uAC00';
    private const char LastSyllable = '\uD7A3';
    private const int Vowels = LastVowel - FirstVowel + 1;

    // A syllable ends in one of the final consonants, or in none.
    private const int Endings = LastFinal - FirstFinal + 2;

    /// <summary>The syllable of a consonant and a vowel, or of an open syllable and a final consonant; otherwise null.</summary>
    public static char? Joined(char letter, char next)
    {
        if (letter is >= FirstLead and <= LastLead && next is >= FirstVowel and <= LastVowel)
        {
            var openSyllable = ((letter - FirstLead) * Vowels) + (next - FirstVowel);
            return (char)(FirstSyllable + (openSyllable * Endings));
        }

        if (IsOpenSyllable(letter) && next is >= FirstFinal and <= LastFinal)
        {
            var ending = next - FirstFinal + 1;
            return (char)(letter + ending);
        }

        return null;
    }

    private static bool IsOpenSyllable(char c) => c is >= FirstSyllable and <= LastSyllable && (c - FirstSyllable) % Endings == 0;
}

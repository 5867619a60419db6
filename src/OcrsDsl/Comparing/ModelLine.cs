using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>One variable or row of a model in the text format.</summary>
/// <param name="Section">The section it stands in.</param>
/// <param name="Name">Its name with indices.</param>
/// <param name="Body">What follows the name.</param>
internal sealed record ModelLine(string Section, string Name, string Body)
{
    /// <summary>What identifies it in another model.</summary>
    public (string Section, string Name) Identity => (Section, Name);

    /// <summary>The declaration it comes from.</summary>
    public LineFamily Family
    {
        get
        {
            var end = Name.IndexOfAny(['[', '.']);
            return new LineFamily(Section, end < 0 ? Name : Name[..end]);
        }
    }

    /// <summary>Whether its body starts and ends as those of its section do, which a line that was cut or mangled seldom does.</summary>
    public bool IsWellFormed()
    {
        var words = QuotedText.Split(Body, ' ').ConvertAll(word => word.TrimEnd(','));
        words.RemoveAll(word => word == "whole");
        return Section switch
        {
            TextFormat.Variables => IsRange(words),
            TextFormat.Profit => words is ["earn" or "pay", .., not ("+" or "-")],
            _ => words is [_, .., "<=" or ">=" or "=", var limit] && IsNumber(limit),
        };
    }

    /// <summary>Its coefficients by variable, with its sense and limit or constant under names that no variable has.</summary>
    public Dictionary<string, string> Pieces()
    {
        if (Section is TextFormat.Variables or TextFormat.Change)
        {
            var whole = Section == TextFormat.Change ? "the effect" : "the range";
            return new() { [whole] = Body };
        }

        var pieces = new Dictionary<string, string>();
        var words = QuotedText.Split(Body, ' ');
        var sign = "";
        string? number = null;
        for (var i = 0; i < words.Count; i++)
        {
            var word = words[i];
            if (word is "<=" or ">=" or "=")
            {
                pieces["the limit"] = string.Join(" ", words.Skip(i));
                return pieces;
            }

            if (i == 0 && Section == TextFormat.Profit)
            {
                pieces["the effect"] = word;
            }
            else if (word is "+" or "-")
            {
                sign = word == "-" ? "-" : "";
            }
            else if (IsNumber(word))
            {
                number = word;
            }
            else
            {
                pieces[word] = sign + (number ?? "1");
                sign = "";
                number = null;
            }
        }

        if (number is not null)
        {
            pieces["the constant"] = sign + number;
        }

        return pieces;
    }

    private static bool IsRange(List<string> words) =>
        words switch
        {
            ["free"] => true,
            [.., "<=" or ">=" or "to", var bound] => IsNumber(bound),
            _ => false,
        };

    private static bool IsNumber(string word) => Numbers.Parse(word) is not null;
}

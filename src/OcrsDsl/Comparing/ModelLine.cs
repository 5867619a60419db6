namespace OcrsDsl;

/// <summary>One variable or row of a model in the text format.</summary>
/// <param name="Section">The section it stands in.</param>
/// <param name="Name">Its name with indices.</param>
/// <param name="Body">What follows the name.</param>
internal sealed record ModelLine(string Section, string Name, string Body)
{
    /// <summary>The declaration it comes from.</summary>
    public string Family => Name[..(Name.IndexOfAny(['[', '.']) is >= 0 and var end ? end : Name.Length)];

    /// <summary>Its coefficients by variable, with its sense and limit or constant under names that no variable has.</summary>
    public Dictionary<string, string> Pieces()
    {
        if (Section == TextFormat.Variables)
        {
            return new() { ["the range"] = Body };
        }

        var pieces = new Dictionary<string, string>();
        var (sign, number) = ("", (string?)null);
        var words = ModelText.Split(Body, ' ').ToList();
        for (var i = 0; i < words.Count; i++)
        {
            if (words[i] is "<=" or ">=" or "=")
            {
                pieces["the limit"] = string.Join(" ", words.Skip(i));
                return pieces;
            }

            if (i == 0 && Section == TextFormat.Profit)
            {
                pieces["the effect"] = words[i];
            }
            else if (words[i] is "+" or "-")
            {
                sign = words[i] == "-" ? "-" : "";
            }
            else if (Numbers.Parse(words[i]) is not null)
            {
                number = words[i];
            }
            else
            {
                (pieces[words[i]], sign, number) = (sign + (number ?? "1"), "", null);
            }
        }

        if (number is not null)
        {
            pieces["the constant"] = sign + number;
        }

        return pieces;
    }
}

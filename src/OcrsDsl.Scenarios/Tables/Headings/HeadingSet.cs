namespace OcrsDsl.Scenarios;

/// <summary>Headings that mean the same, each as <see cref="Headings.Plain"/> leaves it.</summary>
internal sealed class HeadingSet(params string[] words)
{
    /// <summary>Further headings, one of which wins over any others in the same header.</summary>
    public string[] Preferred { get; init; } = [];

    public bool Matches(string heading)
    {
        var plain = Headings.Plain(heading);
        return Preferred.Contains(plain) || words.Contains(plain);
    }

    public bool Prefers(string heading) => Preferred.Contains(Headings.Plain(heading));
}

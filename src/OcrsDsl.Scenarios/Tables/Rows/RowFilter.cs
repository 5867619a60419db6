using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Keeps the rows that the option <c>where</c> asks for, and notices a value that asks for none.</summary>
internal sealed class RowFilter(Layout layout, TableSource source, FaultList faults)
{
    // Enough for any column of statuses or ports, without holding a column of booking numbers.
    private const int MostRemembered = 2_000;

    // Not a sign after a word, which may be a grade, nor a point before a digit, which may be a decimal mark.
    private static readonly Regex Punctuation = new(@"[ _]|[.,;](?![0-9])|(?<=\p{L})-(?=\p{L})");

    private readonly List<Test> tests = [.. source.Where.Select((condition, i) => new Test(condition, layout.Side.Conditions[i]))];
    private bool hasKept;

    /// <summary>The types, so that asking for one by any of its names keeps the rows with its others.</summary>
    public NameIndex? Types { get; init; }

    public bool Keeps(Row row)
    {
        // Every test sees every row, so that a value is only said to match nothing if it truly does.
        var isKept = true;
        Test? broken = null;
        foreach (var test in tests)
        {
            if (row[test.Column].IsBroken && !test.Condition.Excludes)
            {
                broken = test;
            }
            else
            {
                isKept &= Matches(test, row[test.Column].Text) != test.Condition.Excludes;
            }
        }

        if (isKept && broken is not null)
        {
            faults.BrokenCell(FaultKind.TableLayout, row.PlaceOf(broken.Column), "A value for 'where'", row[broken.Column]);
            return false;
        }

        hasKept |= isKept;
        return isKept;
    }

    public void WarnOfUnmatched()
    {
        var allMatch = true;
        foreach (var test in tests)
        {
            // An export with no rows at all says nothing of its values.
            if (test.Judged.Count == 0)
            {
                continue;
            }

            List<string> found = [.. test.Judged.Keys.Where(text => text.Length > 0)];

            // There need be nothing to leave out, so such a value is doubtful only beside one that it may be a slip for.
            var unmatched = test.Condition.Values.Except(test.Matched);
            foreach (var value in unmatched.Where(value => !test.Condition.Excludes || IsSlip(value, found, test)))
            {
                allMatch = false;
                faults.ValueMatchesNoRow(value, test.Condition.Heading, found);
            }

            WarnOfOtherSpellings(test);
        }

        if (allMatch && !hasKept && tests.Exists(test => test.Judged.Count > 0))
        {
            faults.NoRowMatchesAll(tests[0].Condition.Heading);
        }
    }

    private static bool IsSlip(Scalar value, List<string> found, Test test) =>
        !value.IsBlank && Wording.Nearest(value.Text, found.Where(text => !test.Judged[text])) is not null;

    private static string Unpunctuated(string text) => Punctuation.Replace(NameIndex.LooseSpelling(text), "");

    // A value that matches most of its rows would otherwise lose the others in silence.
    private void WarnOfOtherSpellings(Test test)
    {
        var others = test.Judged.Where(pair => !pair.Value).Select(pair => pair.Key).ToLookup(Unpunctuated);
        foreach (var value in test.Condition.Values.Where(test.Matched.Contains))
        {
            if (others[Unpunctuated(value.Text)].FirstOrDefault() is { } other)
            {
                faults.ValueIsAlsoSpelt(value, test.Condition.Heading, other);
            }
        }
    }

    private bool Matches(Test test, string text)
    {
        if (test.Judged.TryGetValue(text, out var passes))
        {
            return passes;
        }

        var spelling = Spelling(text, test.Column);
        var matching = test.Condition.Values.Where(value => Spelling(value.Text, test.Column) == spelling).ToList();
        test.Matched.UnionWith(matching);
        if (test.Judged.Count < MostRemembered)
        {
            test.Judged.Add(text, matching.Count > 0);
        }

        return matching.Count > 0;
    }

    private string Spelling(string text, int column)
    {
        if (column == layout.Side.Type && Types?.Find(text) is { } type)
        {
            return NameIndex.LooseSpelling(Types.Codes[type]);
        }

        return NameIndex.LooseSpelling(Numbers.Parse(text) is { } number ? Numbers.Exact(number) : text);
    }

    private sealed record Test(RowCondition Condition, int Column)
    {
        public Dictionary<string, bool> Judged { get; } = [];

        public HashSet<Scalar> Matched { get; } = [];
    }
}

using System.Text.RegularExpressions;

namespace OcrsDsl.Scenarios;

/// <summary>Notices columns such as "20' EUR" and "Rate 40HC", which hint at a type without naming it. A hint chooses no column.</summary>
internal static class TypeColumns
{
    private static readonly Regex Length = new("^[0-9]{2}(?![0-9])");

    /// <summary>The likely column of each type that has one, in a table for all types. None unless they differ.</summary>
    public static List<TypeColumn> Among(Row header, IEnumerable<int> columns, WantedTable wanted)
    {
        if (wanted.Scope != TypeScope.EachType)
        {
            return [];
        }

        var headings = columns.Select(column => header[column].Text).ToList();
        var found = wanted.Context.Types.Select(type => ColumnOf(type, headings)).OfType<TypeColumn>().ToList();
        return found.Select(column => column.Heading).Distinct().Count() > 1 ? found : [];
    }

    /// <summary>The columns of the other types, where all types read one type's column.</summary>
    public static List<TypeColumn> PassedOverIn(LaidOutGrid table, WantedTable wanted)
    {
        if (table.Layout is not { IsLong: true, Values: [var value], Header: { } header })
        {
            return [];
        }

        var data = table.Sample.Where(row => row.Line >= table.Layout.FirstLine).ToList();
        var numeric = header.Filled.Where(column => column != value && data.Exists(row => row[column].IsQuantity));

        // The column that was read comes first, so that a type which it suits looks no further.
        var found = Among(header, numeric.Prepend(value), wanted);
        var others = found.FindAll(column => column.Heading != header[value].Text);
        return others.Count < found.Count ? others : [];
    }

    private static TypeColumn? ColumnOf(TypeNames type, List<string> headings)
    {
        var length = Length.Match(type.Name).Value;
        var named = headings.Find(heading => type.Aliases.Prepend(type.Name).Any(name => HasWord(heading, name)));
        var heading = named ?? headings.Find(heading => length != "" && HasNumber(heading, length));
        return heading is null ? null : new(type.Name, heading);
    }

    private static bool HasWord(string heading, string word) =>
        Regex.IsMatch(
            heading,
            $@"(?<![\p{{L}}0-9]){Regex.Escape(word)}(?![\p{{L}}0-9])",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );

    private static bool HasNumber(string heading, string digits) => Regex.IsMatch(heading, $"(?<![0-9]){digits}(?![0-9])");
}

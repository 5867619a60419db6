using System.CommandLine;
using OcrsDsl.Jobs;

namespace OcrsDsl.Cli;

/// <summary>Makes the kinds of argument and option that commands share.</summary>
internal static class Usual
{
    public static Argument<string> File(string name, string description) => new(name) { Description = description };

    public static Argument<string> Scenario() => File("FILE", "The scenario.");

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    public static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<T> Needed<T>(this Option<T> option)
    {
        option.Required = true;
        return option;
    }

    public static Option<string[]> Repeated(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<string> Choice(string name, IEnumerable<string> choices, string description) =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong([.. choices]);

    public static Option<string> Choice<T>(string name, string description)
        where T : struct, Enum => Choice(name, Enum.GetNames<T>().Select(choice => choice.ToLowerInvariant()), description);

    /// <summary>The member that such an option names, or the first if it is not given.</summary>
    public static T GetChoice<T>(this ParseResult parsed, Option<string> option)
        where T : struct, Enum => parsed.GetValue(option) is { } name ? Enum.Parse<T>(name, ignoreCase: true) : default;

    public static Option<double?> Number(string name, string value, NumberRange range, string description) =>
        new(name)
        {
            HelpName = value,
            Description = description,
            CustomParser = result => range.Read(name, result.Tokens[0].Value, result.AddError),
        };

    public static Option<int?> Count(string name, NumberRange range, string? description) =>
        new(name)
        {
            HelpName = "N",
            Description = description,
            Hidden = description is null,
            CustomParser = result => (int?)range.Read(name, result.Tokens[0].Value, result.AddError),
        };

    // A rule file may add a formulation, so the shipped ones are only offered.
    public static Option<string> Model(
        string description = "The formulation, or one from --rules. Default: optimal. A policy with no 'prices' takes them from optimal."
    )
    {
        var model = new Option<string>("--model") { Description = description };
        model.CompletionSources.Add([.. Choices.Models]);
        return model;
    }

    public static Option<string> Folder(string description = "Writes tables, a workbook and report.html there.") =>
        new("--out") { HelpName = "DIR", Description = description };

    public static Option<int?> Cores() =>
        Count("--jobs", NumberRange.Cores, "How many cores to use. Default: all. Results do not depend on it.");

    public static Option<string[]> Rules() =>
        Repeated("--rules", "FILE.cs", "Compiles and runs a C# file of rules, which scenarios can then switch on. May be repeated.");
}

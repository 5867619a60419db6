using OcrsDsl.RuleFiles;

namespace OcrsDsl.Cli;

/// <summary>A command, with the arguments that several share.</summary>
internal abstract class ToolCommand : Command
{
    private Option<string[]>? rules;

    protected ToolCommand(Terminal terminal, string name, string description, params string[] examples)
        : base(name, description)
    {
        (Terminal, Examples) = (terminal, examples);
        SetAction(Run);
    }

    public string[] Examples { get; }

    protected Terminal Terminal { get; }

    protected DiskFiles Files { get; } = new();

    protected abstract int Run(ParseResult parsed);

    protected Argument<T> Argument<T>(string name, string description, ArgumentArity? arity = null)
    {
        Add(new Argument<T>(name) { Description = description, Arity = arity ?? ArgumentArity.ExactlyOne });
        return (Argument<T>)Arguments[^1];
    }

    protected Option<T> Option<T>(string name, string? value, string? description)
    {
        Add(
            new Option<T>(name)
            {
                HelpName = value,
                Description = description,
                Hidden = description is null,
            }
        );
        return (Option<T>)Options[^1];
    }

    protected Option<string> Choice(string name, IEnumerable<string> choices, string description) =>
        Option<string>(name, null, description).AcceptOnlyFromAmong([.. choices]);

    /// <summary>An option that takes a number in a range, spelt the same in every locale.</summary>
    protected Option<double?> Number(string name, string value, NumberShape range, string? description)
    {
        var option = Option<double?>(name, value, description);
        option.CustomParser = result =>
        {
            var (text, faults) = (result.Tokens[0].Value, new FaultList());
            if (Numbers.Parse(text) is not { } number)
            {
                result.AddError($"{name} needs a number, with a point for decimals, but is {Wording.Quote(text)}.");
            }
            else if (range.Admits(number, name, Place.StartOf(name), faults))
            {
                return number;
            }
            else
            {
                result.AddError(faults.ToList()[0].Message);
            }

            return null;
        };
        return option;
    }

    protected Option<string> ModelOption() =>
        Choice(
            "--model",
            Catalogue.Formulations.Select(formulation => formulation.Name),
            "The formulation. Default: optimal. A policy with no 'prices' takes them from optimal."
        );

    protected Option<double?> SeedOption(string description) => Number("--seed", "N", new(0, int.MaxValue, Whole: true), description);

    protected Option<double?> JobsOption() =>
        Number("--jobs", "N", new(1, 4096, Whole: true), "How many cores to use. Default: all. Results do not depend on it.");

    protected void TakeRules() =>
        rules = Option<string[]>(
            "--rules",
            "FILE.cs",
            "Compiles and runs a C# file of rules, which scenarios can then switch on. May be repeated."
        );

    protected string[] RuleFiles(ParseResult parsed) => parsed.GetValue(rules!) ?? [];

    protected Catalogue CatalogueOf(ParseResult parsed) =>
        RuleFiles(parsed) is { Length: > 0 } files ? RuleCompiler.Load(files) : Catalogue.Shipped;

    protected ScenarioFile Read(string path, Catalogue catalogue)
    {
        var file = ScenarioFile.Read(path, catalogue.Schemas, Files);
        file.ThrowIfStudy();
        file.Require();
        Terminal.Report(file.Faults);
        return file;
    }

    protected Network Load(string path, Catalogue catalogue, string? drawnBy = null) =>
        NetworkOf(Read(path, catalogue), catalogue, drawnBy);

    protected Network NetworkOf(ScenarioFile file, Catalogue catalogue, string? drawnBy)
    {
        var network = new Network(drawnBy is null ? file.Require() : file.RequireMean(drawnBy), catalogue.Rules);
        Terminal.Report(drawnBy is null ? [] : file.DoubtsAboutDraws());
        return network;
    }

    protected SolveOptions Defaults() =>
        new()
        {
            Cancellation = Terminal.Cancellation,
            Progress = now =>
                Terminal.Progress(() =>
                    $"plan {Show.Amount(now.Profit)}   bound {Show.Amount(now.Bound)}   gap {Show.Gap(now.Gap)}   (Ctrl-C keeps the best so far)"
                ),
        };

    /// <summary>The folder that --out names, checked before any long work.</summary>
    protected OutputFolder? Folder(string? path)
    {
        var folder = path is null ? null : new OutputFolder(path, Files.Opened);
        folder?.Check();
        return folder;
    }

    /// <summary>Prints results before it saves them, so that a full disk does not cost them.</summary>
    protected int Deliver(string printed, OutputFolder? folder, Func<IEnumerable<OutputFile>> files)
    {
        Terminal.Output.Write(printed);
        Terminal.Output.Flush();
        folder?.Replace(files());
        Terminal.Say(folder is null ? "" : $"The report is {folder.PathOf(ResultFiles.Report)}");
        return ExitStatus.Done;
    }

    protected int Deliver(Plan plan, bool asJson, OutputFolder? folder, SolveOptions options)
    {
        var figures = new PlanFigures(plan);
        Terminal.Warn(figures.Cautions);
        return Deliver(asJson ? plan.ToJson() : Summaries.Of(figures), folder, () => ResultFiles.Of(figures, options));
    }
}

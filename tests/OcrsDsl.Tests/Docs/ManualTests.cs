using System.Reflection;
using System.Text.RegularExpressions;
using OcrsDsl.Generated;
using OcrsDsl.Generators;
using OcrsDsl.Planning;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public class ManualTests
{
    private static string Page(string name) => File.ReadAllText(Repository.File($"docs/{name}.md"));

    private static string Formulas(PartType part) =>
        $"\n### {part.Name}\n\n{part.Summary}\n"
        + string.Concat(
            part.Declarations.Select(declaration =>
                $"\n**{LatexFormat.Title(declaration, name => $"`{name}`")}.** {declaration.Summary}\n\n```math\n{declaration.Formula}\n```\n"
            )
        );

    [Fact]
    public void The_page_of_formulas_is_current()
    {
        var page = $"""
            # Formulas

            This page is generated from the declarations in `models/`. To update it, run the tests with `OCRS_UPDATE_DOCS=1`.
            Revenues less costs are maximised. ℓ is a lane, p a port, g a group, t a period and σ a season.

            ## Formulations

            | Name | Summary | Parts |
            | --- | --- | --- |
            {string.Concat(
                Catalogue.Shipped.Formulations.Select(each =>
                    $"| `{each.Name}` | {each.Summary} | {string.Join(", ", each.Parts.Select(part => part.Name))} |\n"
                )
            )}
            ## Parts
            {string.Concat(Catalogue.Shipped.Formulations.SelectMany(each => each.Parts).Distinct().Select(Formulas))}
            ## Rules
            {string.Concat(Catalogue.Shipped.Rules.OrderBy(rule => rule.Name, StringComparer.Ordinal).Select(Formulas))}
            ## Data

            | Symbol | In C# | Unit |
            | --- | --- | --- |
            {string.Concat(LatexFormat.Data.Select(datum => $"| ${datum.Symbol}$ | `{datum.Member}` | {datum.Unit} |\n"))}
            """;
        if (Environment.GetEnvironmentVariable("OCRS_UPDATE_DOCS") == "1")
        {
            File.WriteAllText(Repository.File("docs/formulas.md"), page);
        }

        Assert.Equal(page, Page("formulas"));
    }

    [Fact]
    public void Every_diagnostic_has_a_row_and_every_row_a_diagnostic()
    {
        static IEnumerable<T> All<T>() =>
            typeof(T).GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => (T)field.GetValue(null));
        string[] ids =
        [
            .. All<FaultKind>().Select(kind => kind.Id),
            .. All<Mistake>().Select(mistake => mistake.Id),
            .. typeof(BuildFaults).GetFields().Select(field => ((FaultKind)field.GetValue(null)).Id),
            Misuse.ProductId,
        ];
        Assert.Equal(Misuse.OperatorId, Mistake.Operator.Id);
        Assert.Equal(
            ids.Order(StringComparer.Ordinal),
            Regex.Matches(Page("diagnostics"), @"(?m)^\| (OCRS\d+) \|").Select(row => row.Groups[1].Value)
        );
    }

    [Fact]
    public void Every_option_is_in_the_reference_of_commands()
    {
        var options = CommandLineTests
            .Commands.Cast<string>()
            .SelectMany(command => Regex.Matches(ToolRun.Printed(command, "--help"), @"(?m)^  (--[a-z-]+)"))
            .Select(option => option.Groups[1].Value)
            .ToList();
        Assert.Contains("--time-limit", options);
        Assert.All(options, option => Assert.Contains(option, Page("commands")));
    }

    [Fact]
    public void Every_link_leads_to_a_file()
    {
        var links =
            from page in Directory.GetFiles(Repository.File("docs"), "*.md").Append(Repository.File("README.md"))
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:|#)([^)#]+)")
            select Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page));
        Assert.NotEmpty(links);
        Assert.All(links, path => Assert.True(Path.Exists(path), path));
    }

    [Fact]
    public void Every_path_on_the_contributors_page_exists()
    {
        var paths = Regex.Matches(Page("contributing"), "`((?:src|generators|models|tests)/[^` ]+)`").Select(path => path.Groups[1].Value);
        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.True(Path.Exists(Repository.File(path)), path));
    }

    [Fact]
    public void The_code_in_the_language_reference_compiles()
    {
        var blocks = Regex
            .Matches(Page("language"), "```csharp\n(.*?)```", RegexOptions.Singleline)
            .Select((block, i) => ($"Block{i}.cs", block.Groups[1].Value))
            .ToList();
        Assert.NotEmpty(blocks);
        Assert.Empty(
            new Compiler([
                .. blocks,
                ("trans-pacific.scenario.yaml", File.ReadAllText(Repository.File("models/trans-pacific.scenario.yaml"))),
            ]).Diagnostics
        );
    }

    [Fact]
    public void The_study_in_the_manual_is_valid()
    {
        using var scratch = new Scratch();
        ToolRun.Printed("init", scratch.Folder);
        Assert.Contains(
            "no errors (6 cells)",
            ToolRun.Printed(
                "check",
                scratch.Write("a.study.yaml", Regex.Match(Page("studies"), "```yaml\n(.*?)```", RegexOptions.Singleline).Groups[1].Value)
            )
        );
    }

    [Fact]
    public void A_sum_over_a_list_of_numbers_runs_over_its_positions() =>
        Assert.Contains(@"\sum_{k} r_{\ell}(k)", Models.Ordering.Declared.PositionBalance.Formula);

    [Fact]
    public void Every_family_of_the_formulations_is_in_the_table_of_the_papers_equations()
    {
        var table = Page("model").Split("### The paper's equations")[1];
        var declarations = Catalogue.Shipped.Formulations.SelectMany(each => each.Parts).SelectMany(part => part.Declarations);
        var families = declarations.Where(declaration => declaration.Role is Role.Constraint or Role.Revenue or Role.Cost);
        Assert.All(families, family => Assert.Contains($"`{family.Name}`", table));
    }
}

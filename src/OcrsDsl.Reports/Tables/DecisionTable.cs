using OcrsDsl.Planning;

namespace OcrsDsl.Reports;

/// <summary>The variables of all rules as one table. It has a column for each index that any of them has.</summary>
internal static class DecisionTable
{
    private const string Heading = "decision";

    public static Table Of(PlanResult plan)
    {
        var rows = plan.Decisions.SelectMany(decision => decision.Rows, (decision, row) => new Row(decision.Name, row)).ToList();
        var indices = rows.SelectMany(row => row.Decided.Indices).Select(index => index.Name).Distinct();
        return Table.Of(
            "decisions",
            rows,
            [
                new(Heading, row => row.Name),
                .. indices.Select(index => new Column<Row>(ColumnOf(index), row => row.Decided.ValueOf(index))),
                new("value", row => row.Decided.Value),
            ]
        );
    }

    // A lane's ends have the names that they have in the other tables.
    private static string ColumnOf(string index) =>
        index switch
        {
            "from" => "origin",
            "to" => "destination",
            Heading or "origin" or "destination" => index + "_member",
            _ => index,
        };

    private sealed record Row(string Name, DecisionRow Decided);
}

using OcrsDsl.Scenarios;

namespace OcrsDsl;

/// <summary>Adds the variables that Max, If and Whole need, each named after the declared row that it serves.</summary>
internal sealed class HelperVariables(Columns columns)
{
    private readonly Dictionary<string, int> countsByName = [];
    private Label owner;

    public void StartRow(Label row)
    {
        owner = row;
        countsByName.Clear();
    }

    public Variable.Decision AddBinary(string name) => Add(name, 0, 1, whole: true);

    public Variable.Decision AddWhole(string name) => Add(name, double.NegativeInfinity, double.PositiveInfinity, whole: true);

    public Variable.Decision AddAtLeast(string name, double lower) => Add(name, lower, double.PositiveInfinity, whole: false);

    private Variable.Decision Add(string name, double lower, double upper, bool whole)
    {
        var count = countsByName.GetValueOrDefault(name) + 1;
        countsByName[name] = count;

        var suffix = count == 1 ? name : name + Numbers.Exact(count);
        var column = columns.Add(owner.Suffixed(suffix), lower, upper, whole);
        return new Variable.Decision(column);
    }
}

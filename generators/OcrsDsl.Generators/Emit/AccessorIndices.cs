namespace OcrsDsl.Generators;

/// <summary>A declaration's indices as an accessor takes them: a lane as two ports, a period as its number, and the rest by name.</summary>
/// <param name="member">The declaration.</param>
/// <param name="namesSeason">False for the accessor that leaves the season out, for scenarios that have only one.</param>
internal sealed class AccessorIndices(Member member, bool namesSeason)
{
    public IEnumerable<string> Parameters => member.Indices.SelectMany(index => NamesOf(index).Select(name => $"{TypeOf(index)} {name}"));

    /// <summary>A parameter's name that is none of the indices'.</summary>
    public string Unlike(string name) => Naming.Unlike(name, member.IndexNames());

    public IEnumerable<string> LookedUpIn(string valuation) => member.Indices.Select(index => LookUp(index, valuation));

    private static string TypeOf(IndexParameter index) =>
        index.Kind switch
        {
            "Period" => "int",
            "Port" or "Lane" => "Ocrs::PortCode",
            _ => "string",
        };

    private bool IsLeftOut(IndexParameter index) => index.Kind == "Season" && !namesSeason;

    private string LookUp(IndexParameter index, string valuation)
    {
        if (IsLeftOut(index))
        {
            return $"{valuation}.Network.OnlySeason";
        }

        var names = Code.Joined(NamesOf(index));
        return index.IsMember ? $"{valuation}.Member<{index.Type}>({names})" : $"{valuation}.Network.{index.Kind}({names})";
    }

    private string[] NamesOf(IndexParameter index)
    {
        if (index.Kind != "Lane")
        {
            return IsLeftOut(index) ? [] : [index.Name];
        }

        var isOnlyLane = member.Indices.Count(other => other.Kind == "Lane" || other.Name is "origin" or "destination") == 1;
        var lane = index.Name.TrimStart('@');
        return isOnlyLane ? ["origin", "destination"] : [lane + "Origin", lane + "Destination"];
    }
}

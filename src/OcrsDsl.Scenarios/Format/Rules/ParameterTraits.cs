namespace OcrsDsl.Scenarios;

/// <summary>
/// The words in which the generator describes a rule's keys, and the schema that they mean. Compiled assemblies hold these words,
/// so none may change.
/// </summary>
internal static class ParameterTraits
{
    public const string IsSet = "IsSet";
    public const string Shared = "Shared";
    public const string List = "List";
    public const string Containers = "Containers";
    public const string Price = "Price";

    // These take a value. Choice and Needs may be repeated.
    public const string Kind = "Kind";
    public const string Choice = "Choice";
    public const string Set = "Set";
    public const string Needs = "Needs";
    public const string MostInAll = "MostInAll";

    public static string With(string trait, string value) => $"{trait}={value}";

    public static IEnumerable<string> ValuesOf(IEnumerable<string> traits, string trait)
    {
        var prefix = With(trait, "");
        return traits.Where(each => each.StartsWith(prefix, StringComparison.Ordinal)).Select(each => each.Substring(prefix.Length));
    }

    public static RuleSchema RuleOf(string name, string summary, IReadOnlyList<DeclaredKey> keys)
    {
        var sets = keys.Where(key => key.Has(IsSet)).Select(set => new SetSchema(set.Name, set.Summary, set.Has(Shared)));
        var parameters = keys.Where(key => !key.Has(IsSet)).Select(ParameterOf);
        return new RuleSchema(name, summary, [.. parameters]) { Sets = [.. sets] };
    }

    private static ParameterSchema ParameterOf(DeclaredKey key) =>
        new(key.Name, key.Summary)
        {
            Kind = Enum.TryParse<ValueKind>(key.ValueOf(Kind), out var kind) ? kind : ValueKind.Number,
            IsList = key.Has(List),
            Choices = [.. ValuesOf(key.Traits, Choice)],
            Axis = AxisOf(key),
            Timing = TimingOf(key),
            Set = key.ValueOf(Set),
            AtLeast = key.AtLeast,
            AtMost = key.AtMost,
            Whole = key.Whole,
            Required = key.Required,
            MostInAll = key.ValueOf(MostInAll) is { } most ? Numbers.Parse(most) : null,
            IsShared = key.Has(Shared),
            CountsContainers = key.Has(Containers),
            IsPrice = key.Has(Price),
            Needs = [.. ValuesOf(key.Traits, Needs)],
        };

    private static Axis AxisOf(DeclaredKey key) =>
        key switch
        {
            _ when key.Has("Ports") => Axis.Port,
            _ when key.Has("Lanes") => Axis.Lane,
            _ when key.Has("Groups") => Axis.Group,
            _ => Axis.None,
        };

    private static Timing TimingOf(DeclaredKey key) =>
        key switch
        {
            _ when key.Has("Periods") => Timing.ByPeriod,
            _ when key.Has("Seasons") => Timing.BySeason,
            _ => Timing.Constant,
        };

    private static bool Has(this DeclaredKey key, string trait) => key.Traits.Contains(trait);

    private static string? ValueOf(this DeclaredKey key, string trait) => ValuesOf(key.Traits, trait).FirstOrDefault();
}

namespace OcrsDsl.Generators;

/// <summary>What a method declares. The names are those of the attributes and of the language's own enum.</summary>
internal enum MemberRole
{
    Parameter,
    Variable,
    Definition,
    Revenue,
    Cost,
    Constraint,
}

/// <summary>A method's parameter as an index.</summary>
/// <param name="Type">Port, Lane, Period or Group.</param>
/// <param name="Name">Its name as C# needs it.</param>
internal sealed record IndexParameter(string Type, string Name)
{
    public string Set => Type + "s";
}

/// <summary>An annotated class.</summary>
/// <param name="Namespace">Its namespace, or empty.</param>
/// <param name="Name">Its own name.</param>
/// <param name="Summary">Its documentation summary.</param>
/// <param name="IsPublic">Whether other assemblies see it.</param>
/// <param name="Spot">Where it is declared.</param>
internal sealed record ClassInfo(string Namespace, string Name, string Summary, bool IsPublic, Spot Spot)
{
    public string FullName => Namespace == "" ? Name : $"{Namespace}.{Name}";

    public string Key => Naming.Snake(Name);
}

/// <summary>An annotated method.</summary>
internal sealed record Member(MemberRole Role, string Name, Spot Spot)
{
    public string Key => Naming.Snake(Name);

    public string Summary { get; init; } = "";

    public string Formula { get; init; } = "";

    /// <summary>Its modifiers, return type, name and parameters, to implement it with.</summary>
    public string Signature { get; init; } = "";

    /// <summary>Public or internal; null where no accessor could call it.</summary>
    public string? Access { get; init; }

    public EquatableList<IndexParameter> Indices { get; init; } = new([]);

    /// <summary>The settings of a variable, each as a C# expression over its indices.</summary>
    public EquatableList<(string Name, string Code)> Settings { get; init; } = new([]);

    public (double AtLeast, double AtMost, bool Whole, bool Required) Accepts { get; init; }

    public double? Default { get; init; }

    public string? Setting(string name) => Settings.FirstOrDefault(setting => setting.Name == name).Code;
}

/// <summary>A part or a rule.</summary>
/// <param name="Class">The class.</param>
/// <param name="IsRule">Whether scenarios switch it on.</param>
/// <param name="Needs">Its constructor's parts by full name, with null for the network; null if it cannot be made at all.</param>
/// <param name="Members">Its sound declarations.</param>
/// <param name="Unsound">The signatures of partial methods with a mistake, which still need a body.</param>
/// <param name="Problems">Its mistakes.</param>
internal sealed record Part(
    ClassInfo Class,
    bool IsRule,
    EquatableList<string?>? Needs,
    EquatableList<Member> Members,
    EquatableList<string> Unsound,
    EquatableList<Problem> Problems
);

/// <summary>A formulation.</summary>
/// <param name="Class">The class.</param>
/// <param name="Parts">Its parts by full name; null if it cannot be made at all.</param>
/// <param name="PricesFrom">The full name of the formulation that sets its prices.</param>
/// <param name="Problems">Its mistakes.</param>
internal sealed record FormulationClass(ClassInfo Class, EquatableList<string>? Parts, string? PricesFrom, EquatableList<Problem> Problems);

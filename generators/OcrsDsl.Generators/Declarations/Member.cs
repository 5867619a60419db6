namespace OcrsDsl.Generators;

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

    public EquatableList<IndexParameter> Indices { get; init; } = [];

    /// <summary>The settings of a variable or an open definition.</summary>
    public EquatableList<SettingCode> Settings { get; init; } = [];

    /// <summary>Whether a variable takes whole values only.</summary>
    public bool IsWhole { get; init; }

    /// <summary>What a parameter takes from a scenario.</summary>
    public ParameterForm? Takes { get; init; }

    /// <summary>The class of a set's members.</summary>
    public string? MemberType { get; init; }

    /// <summary>Whether it is stated or written once for all container types.</summary>
    public bool IsShared { get; init; }

    /// <summary>Whether it is a definition that rules may add to or replace.</summary>
    public bool IsOpen { get; init; }

    /// <summary>Whether what rules add to it are containers that join the fleet.</summary>
    public bool GrowsFleet { get; init; }

    public bool ReturnsList { get; init; }

    /// <summary>The declaration of another part that it adds to or replaces.</summary>
    public Target? Target { get; init; }

    /// <summary>Whether a model has rows or variables of this name, which no other declaration may then have.</summary>
    public bool ClaimsName => Role is MemberRole.Variable or MemberRole.Constraint or MemberRole.Revenue or MemberRole.Cost;

    public string? Setting(string name) => Settings.FirstOrDefault(setting => setting.Name == name)?.Code;
}

/// <summary>A setting as a C# expression over a declaration's indices.</summary>
internal sealed record SettingCode(string Name, string Code);

/// <summary>A declaration of another part.</summary>
/// <param name="Part">The part's full name.</param>
/// <param name="Name">The method's name.</param>
internal sealed record Target(string Part, string Name);

using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>The variables that all container types share. The first layer to declare one makes its columns, and the rest take those.</summary>
internal sealed class SharedVariables(Columns columns)
{
    private readonly Dictionary<Declaration, Shared> byDeclaration = [];

    public bool IsEmpty => byDeclaration.Count == 0;

    public bool Holds(int column) => columns.Labels[column].Family.Declaration.IsShared;

    public string NameOf(int column) => columns.Labels[column].Family.Name;

    /// <summary>The family for all types, given that of a layer which starts to declare the variable.</summary>
    public Family Join(Family inLayer)
    {
        if (!byDeclaration.TryGetValue(inLayer.Declaration, out var shared))
        {
            shared = new Shared(inLayer.ForAllTypes());
            byDeclaration[inLayer.Declaration] = shared;
        }

        if (!shared.Family.HasMembersOf(inLayer))
        {
            throw ModelFaults.SharedVariableDiffersByType(inLayer.Declaration);
        }

        shared.SettingsByLayer.Add([]);
        return shared.Family;
    }

    /// <summary>Notes what the layer that joined last says of one variable.</summary>
    public void Note(Label variable, VariableSettings settings) => Of(variable).SettingsByLayer[^1][variable.Key] = settings;

    /// <summary>The column of a variable, which is made when it is first asked for.</summary>
    public int ColumnOf(Label variable, VariableSettings settings)
    {
        var made = Of(variable).ColumnsByKey;
        if (!made.TryGetValue(variable.Key, out var column))
        {
            column = settings.AddTo(columns, variable);
            made[variable.Key] = column;
        }

        return column;
    }

    /// <summary>Checks that all layers said the same of each variable, since one column has only one set of bounds.</summary>
    public void CheckLayersAgree()
    {
        foreach (var (declaration, shared) in byDeclaration)
        {
            var first = shared.SettingsByLayer[0].ToHashSet();
            if (!shared.SettingsByLayer.TrueForAll(first.SetEquals))
            {
                throw ModelFaults.SharedVariableDiffersByType(declaration);
            }
        }
    }

    private Shared Of(Label variable) => byDeclaration[variable.Family.Declaration];

    private sealed record Shared(Family Family)
    {
        public Dictionary<int, int> ColumnsByKey { get; } = [];

        public List<Dictionary<int, VariableSettings>> SettingsByLayer { get; } = [];
    }
}

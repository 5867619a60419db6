using System.ComponentModel;
using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>A value for every variable of a model. The generator adds an accessor for each public variable and definition.</summary>
public abstract class Valuation
{
    // Null for the whole of a model with container types.
    private readonly ModelBuilder? layer;

    private protected Valuation(Model model, double[] values, ModelBuilder? layer = null)
    {
        Model = model;
        Values = values;
        this.layer = layer ?? (model.Network.HasTypes ? null : model.Builder.Layers[0]);
    }

    /// <summary>The model that the values are for.</summary>
    public Model Model { get; }

    /// <summary>The model's network, or that of the one container type that the values are for.</summary>
    public Network Network => layer?.Network ?? Model.Network;

    internal double[] Values { get; }

    /// <summary>The values of each layer: one for each container type, or only one if there are no types.</summary>
    internal IEnumerable<Valuation> Layers => Model.Builder.Layers.Select(each => new OfLayer(Model, Values, each));

    internal ModelBuilder Layer => layer ?? throw ModelFaults.TypeNotNamed(Model.Network.Scenario.Types[0].Name);

    /// <summary>The values of one container type, which have the same accessors.</summary>
    public virtual Valuation OfType(string name) => new OfLayer(Model, Values, LayerOf(name));

    /// <summary>For generated code: the model's instance of a part.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IModelPart Part(PartType type) => Layer.Part(type);

    /// <summary>For generated code: a layer through which to reach the shared variables of a part. Any that has the part will do.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Valuation LayerWith(PartType part) => Layers.FirstOrDefault(each => each.Layer.PartTypes.Contains(part)) ?? Layers.First();

    /// <summary>For generated code: the member of a rule's set with this name.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public T Member<T>(string name)
        where T : SetMember
    {
        var members = Layer.Members<T>();
        return members.FirstOrDefault(member => member.Name == name)
            ?? throw ModelFaults.Unknown(typeof(T).Name, name, [.. members.Select(member => member.Name)]);
    }

    /// <summary>For generated code: the value of an expression over this model's variables.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public double ValueOf(Linear expression)
    {
        var value = expression is Variable.Decision variable ? Values[variable.Column] : Terms.Of(expression).Evaluate(Values);
        if (double.IsNaN(value))
        {
            throw ModelFaults.NoValue();
        }

        return value;
    }

    private protected ModelBuilder LayerOf(string type)
    {
        var network = Model.Network.OfType(type);
        return Model.Builder.Layers.First(each => each.Network == network);
    }

    private sealed class OfLayer(Model model, double[] values, ModelBuilder layer) : Valuation(model, values, layer);
}

using System.ComponentModel;
using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>A value for every variable of a model. The generator adds an accessor for each public variable and definition.</summary>
public abstract class Valuation
{
    private protected Valuation(Model model, double[] values)
    {
        Model = model;
        Values = values;
    }

    /// <summary>The model that the values are for.</summary>
    public Model Model { get; }

    /// <summary>The model's network.</summary>
    public Network Network => Model.Network;

    internal double[] Values { get; }

    /// <summary>For generated code: the model's instance of a part.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IModelPart Part(PartType type) => Model.Builder.Part(type);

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
}

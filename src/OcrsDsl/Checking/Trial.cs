using System.ComponentModel;
using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>
/// Tries values against a model's constraints with no solve. Every variable starts at 0. The generator adds a
/// setter for each variable, and for each constraint a method that returns how far it is broken, or 0.
/// </summary>
public sealed class Trial : Valuation
{
    /// <summary>Starts with every variable of a model at 0.</summary>
    public Trial(Model model)
        : base(model, new double[model.Columns.Count]) { }

    private Trial(Trial whole, ModelBuilder layer)
        : base(whole.Model, whole.Values, layer) { }

    /// <summary>The same trial, with the setters and checks of one container type.</summary>
    public override Trial OfType(string name) => new(this, LayerOf(name));

    /// <summary>For generated code: gives a variable a value.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Trial Set(Variable variable, double value)
    {
        if (variable is not Variable.Decision decision)
        {
            throw ModelFaults.NotADecision();
        }

        if (!double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(nameof(value), "A variable's value must be a finite number.");
        }

        Values[decision.Column] = value;
        return this;
    }

    /// <summary>For generated code: how far one row of a constraint is broken.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public double Breach(PartType part, Declaration constraint, params ReadOnlySpan<Subscript> at)
    {
        // A constraint of a part that the model lacks must be an error, and not pass as unbroken.
        _ = Part(part);

        var family = Model.Builder.RowsOf(Layer.FamilyOf(constraint));
        var row = new Label(family, family.KeyOf(at));
        var audit = new Audit(Model, Values);
        return audit.Breaches.GetValueOrDefault(row);
    }
}

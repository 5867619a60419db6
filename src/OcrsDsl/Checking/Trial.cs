using System.ComponentModel;
using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>
/// Tries values against a model's constraints with no solve. Every variable starts at 0. The generator adds a
/// setter for each variable, and for each constraint a method that returns how far it is broken, or 0.
/// </summary>
/// <param name="model">The model.</param>
public sealed class Trial(Model model) : Valuation(model, new double[model.Columns.Count])
{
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

        var family = Model.Builder.FamilyOf(constraint);
        var row = new Label(family, family.KeyOf(at));
        var audit = new Audit(Model, Values);
        return audit.Breaches.GetValueOrDefault(row);
    }
}

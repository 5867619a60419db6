namespace OcrsDsl;

/// <summary>One limit of a guarded row.</summary>
/// <param name="Row">Its place among the guarded rows.</param>
/// <param name="Label">The name to write it under.</param>
/// <param name="Sense">Whether it is an upper or a lower limit.</param>
/// <param name="Value">The limit.</param>
/// <param name="Room">How far beyond it the row's terms could go.</param>
internal sealed record GuardedLimit(int Row, Label Label, Sense Sense, double Value, double Room)
{
    /// <summary>Writes the limit so that each guard that is not met gives the terms all their room. It adds to the terms.</summary>
    public void Write(Terms terms, Guard[] guards, Rows into)
    {
        var isInSmallUnits = terms.Coefficients.Count > 0 && terms.Coefficients.Max(Math.Abs) < LinearisingTuning.LeastTidiedCoefficient;
        double Tidied(double number) => isInSmallUnits ? number : Tidy(number);

        var isUpper = Sense == Sense.AtMost;
        var constant = isUpper ? Tidied(Room) : -Tidied(Room);
        var limit = Value;
        foreach (var guard in guards)
        {
            if (guard.IsOn)
            {
                // The limit moves by constant * (1 - binary).
                terms.Add(guard.Column, constant);
                limit = Tidied(limit + constant);
            }
            else
            {
                // The limit moves by constant * binary.
                terms.Add(guard.Column, -constant);
            }
        }

        var lower = isUpper ? double.NegativeInfinity : limit;
        var upper = isUpper ? limit : double.PositiveInfinity;
        into.Add(Label, terms, lower, upper);
    }

    private static double Tidy(double number) =>
        Math.Abs(number) < LinearisingTuning.LeastUnroundedConstant
            ? (double)Math.Round((decimal)number, LinearisingTuning.ConstantDecimals)
            : number;
}

namespace OcrsDsl.Scenarios;

/// <summary>[1,5, 2,5] is four numbers to YAML, but its spacing says that two were meant.</summary>
internal static class DecimalCommas
{
    public const string Cause = "Decimal commas are the likely cause: write 1.5, not 1,5, and put a space after each separating comma.";

    public static bool Show(Sequence list)
    {
        var scalars = list.Items.OfType<Scalar>().ToList();
        var tight = scalars
            .Zip(scalars.Skip(1), (a, b) =>
                a.Place.Line != b.Place.Line ? (bool?)null : b.Place.Column == a.Place.Column + a.Text.Length + 1
            )
            .ToList();
        return tight.Contains(true) && tight.Contains(false) && scalars.TrueForAll(scalar => Numbers.IsDigits(scalar.Text.TrimStart('-')));
    }

    /// <summary>Whether a list can be taken as it stands; adds a fault if not.</summary>
    public static bool AreAbsent(Sequence list, string what, FaultList faults)
    {
        if (!Show(list))
        {
            return true;
        }

        faults.Add(FaultKind.AmbiguousNumber, list.Place, $"Only some commas in {Wording.Quote(what)} have a space after them. {Cause}");
        return false;
    }
}

using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>
/// Raises every NeverAbove that is derived from the fleet by what rules can add to it. Nothing says which limits those are, so the
/// variables are declared again for a network with the larger fleet.
/// </summary>
internal static class FleetGrowth
{
    public static void AllowFor(Formulation formulation, ModelBuilder layer)
    {
        if (!layer.Openings.Any(CanGrowFleet))
        {
            return;
        }

        // A limit that holds even for an endless fleet does not hang on the growth that it is to bound.
        var growth = MostAdded(Declared(formulation, layer.Network.WithFleet(double.PositiveInfinity)));
        if (growth > 0)
        {
            var grown = Declared(formulation, layer.Network.WithFleet(layer.Network.Fleet + growth));
            foreach (var (own, larger) in layer.AllVariables.Zip(grown.AllVariables))
            {
                own.RaiseNeverAboveTo(larger);
            }
        }
    }

    private static bool CanGrowFleet(Opening opening) => opening.Family.Declaration.GrowsFleet && !opening.IsUntouched;

    private static ModelBuilder Declared(Formulation formulation, Network network)
    {
        var columns = new Columns();
        var builder = new ModelBuilder(formulation, network, columns, new SharedVariables(columns));
        builder.Declare();
        return builder;
    }

    private static double MostAdded(ModelBuilder layer)
    {
        var columns = layer.Columns;
        for (var column = 0; column < columns.Count; column++)
        {
            columns.Upper[column] = Math.Min(columns.Upper[column], columns.NeverAbove[column]);
        }

        var most = 0.0;
        foreach (var opening in layer.Openings.Where(CanGrowFleet))
        {
            for (var key = 0; key < opening.Family.Count; key++)
            {
                var added = opening.Total(0, opening.Family.DeclaredIndicesOf(key));
                var range = columns.RangeOf(Terms.Of(added));
                most += double.IsNaN(range.Most) ? double.PositiveInfinity : Math.Max(0, range.Most);
            }
        }

        return most;
    }
}

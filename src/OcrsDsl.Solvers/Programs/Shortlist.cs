using System.Runtime.CompilerServices;

namespace OcrsDsl.Solvers;

/// <summary>Keeps the few columns that gain most in each row, so that each part of the network gets some. Among equals, the first.</summary>
internal sealed class Shortlist(int rows)
{
    // With fewer, more rounds of sifting are needed, and each costs far more than the columns saved.
    private const int PlacesPerRow = 15;
    private const int Vacant = -1;

    // Each row's places, the best first.
    private readonly (int Column, double Gain)[] places = [.. Enumerable.Repeat((Vacant, double.NegativeInfinity), PlacesPerRow * rows)];
    private readonly List<int> inNoRow = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Consider(int column, ReadOnlySpan<int> itsRows, double gain)
    {
        if (itsRows.IsEmpty)
        {
            inNoRow.Add(column);
        }

        foreach (var row in itsRows)
        {
            var ofRow = places.AsSpan(row * PlacesPerRow, PlacesPerRow);
            for (var place = PlacesPerRow - 1; place >= 0 && gain > ofRow[place].Gain; place--)
            {
                if (place + 1 < PlacesPerRow)
                {
                    ofRow[place + 1] = ofRow[place];
                }

                ofRow[place] = (column, gain);
            }
        }
    }

    /// <summary>A column may come more than once.</summary>
    public List<int> Columns() => [.. inNoRow, .. places.Select(place => place.Column).Where(column => column != Vacant)];
}

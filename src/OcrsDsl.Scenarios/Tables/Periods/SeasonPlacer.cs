namespace OcrsDsl.Scenarios;

/// <summary>Places the labels of a table by season.</summary>
internal sealed class SeasonPlacer(TableContext context, FaultList faults)
{
    private readonly NameIndex seasons = context.AllSeasons();

    public PeriodSpan Place(List<WrittenPeriod> labels)
    {
        foreach (var label in labels)
        {
            var isForAll = label.Text.ToUpperInvariant() is "" or "ALL" && seasons.Find(label.Text) is null;
            var season = isForAll ? WrittenPeriod.Everywhere : seasons.Require(label.Text, label.Place, faults);
            if (season >= context.Seasons.Count)
            {
                label.PassedOver = PassedOver.OtherSeason;
            }
            else
            {
                label.Position = season;
            }
        }

        return new PeriodSpan(Math.Max(1, context.Seasons.Count));
    }
}

using OcrsDsl.Generated;

namespace OcrsDsl;

/// <summary>Watches which periods' demand the rows of a model read.</summary>
internal sealed class DemandReach : IRowSink
{
    private readonly HashSet<int> readForNextRow = [];
    private readonly HashSet<Declaration> readers = [];
    private readonly HashSet<Declaration> farReaders = [];

    /// <summary>The declarations whose rows read the demand of their own period, and of no other.</summary>
    /// <param name="model">A model that no other thread is using.</param>
    public static HashSet<Declaration> OwnPeriodOnly(Model model)
    {
        var reach = new DemandReach();
        var lanes = model.Network.Layers.SelectMany(layer => layer.Lanes).ToList();
        lanes.ForEach(lane => lane.DemandWatcher = reach);
        model.Builder.Replay(reach);
        lanes.ForEach(lane => lane.DemandWatcher = null);
        return [.. reach.readers.Except(reach.farReaders)];
    }

    public void NoteRead(Period t) => readForNextRow.Add(t.Number);

    void IRowSink.Require(Label row, Relation relation) => NoteRow(row);

    void IRowSink.Count(Label row, Linear money, FactorPair[] products) => NoteRow(row);

    // What a skipped row read is put down to the next one, which errs on the safe side.
    private void NoteRow(Label row)
    {
        if (readForNextRow.Count == 0)
        {
            return;
        }

        readers.Add(row.Family.Declaration);
        if (readForNextRow.Count > 1 || !readForNextRow.Contains(row.Period))
        {
            farReaders.Add(row.Family.Declaration);
        }

        readForNextRow.Clear();
    }
}

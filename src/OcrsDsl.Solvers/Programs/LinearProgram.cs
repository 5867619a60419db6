namespace OcrsDsl.Solvers;

/// <summary>
/// A linear program that is changed and solved again from its last basis. Of a problem with far more columns
/// than rows, the solver is handed only those that turn out to pay.
/// </summary>
internal sealed class LinearProgram : IDisposable
{
    private readonly LinearProblem problem;
    private readonly Budget budget;
    private readonly ProgramColumns columns;
    private readonly Slots slots;
    private readonly Sifter sifter;

    // What the solver is still to be told, before the next solve.
    private readonly ColumnSet changed = new();
    private readonly ColumnSet entering = new();
    private IBackEnd backEnd;

    /// <param name="problem">The problem. Whole columns are treated as fractional.</param>
    /// <param name="budget">Is charged for the work.</param>
    /// <param name="guess">Duals that hint at which columns will pay.</param>
    public LinearProgram(LinearProblem problem, Budget budget, double[]? guess = null)
    {
        this.problem = problem with { RowLower = [.. problem.RowLower], RowUpper = [.. problem.RowUpper] };
        this.budget = budget;
        Duals = new double[problem.Rows];
        backEnd = BackEndFor(this.problem, budget, guess ?? Duals);
        columns = new ProgramColumns(problem);
        slots = new Slots(problem.Columns);
        sifter = new Sifter(problem, columns, slots, budget);

        // A network is solved sooner with every arc than twice over, unless it is known which arcs will pay.
        entering.AddRange(IsNetwork && guess is null ? sifter.AllThatCanMove() : sifter.Initial(guess ?? Duals));
    }

    /// <summary>Whether the network simplex method is solving it.</summary>
    public bool IsNetwork => backEnd is NetworkBackEnd;

    /// <summary>A new array after each solve that finds values, so the caller may keep it.</summary>
    public double[] Values { get; private set; } = [];

    /// <summary>What one more unit of each row's limit would add to profit. The next solve writes over them.</summary>
    public double[] Duals { get; }

    public double Profit { get; private set; }

    /// <summary>Whether <see cref="Values"/> are feasible, which they can be even after a stop.</summary>
    public bool HasValues { get; private set; }

    public void SetBounds(int column, double least, double most)
    {
        if (columns.LowerOf(column) == least && columns.UpperOf(column) == most)
        {
            return;
        }

        columns.SetBounds(column, least, most);
        changed.Add(column);
    }

    /// <summary>Takes the profits and bounds of a problem with the same matrix.</summary>
    public void Adopt(LinearProblem like)
    {
        for (var column = 0; column < like.Columns; column++)
        {
            SetBounds(column, like.Lower[column], like.Upper[column]);
            SetProfit(column, like.Profit[column]);
        }
    }

    public void SetProfit(int column, double profit)
    {
        if (columns.ProfitOf(column) != profit)
        {
            columns.SetProfit(column, profit);
            changed.Add(column);
        }
    }

    public void SetRowBounds(int row, double least, double most)
    {
        problem.RowLower[row] = least;
        problem.RowUpper[row] = most;
        backEnd.ChangeRow(row, least, most);
    }

    public void Add(ExtraColumn column)
    {
        LeaveNetwork();
        entering.Add(columns.Count);
        columns.Add(column);
        slots.AddColumn();
    }

    /// <summary>Removes extra columns, by their position among the extras, straight after a solve. The later ones move down.</summary>
    public void RemoveExtras(bool[] isRemoved)
    {
        var newColumns = columns.RemoveExtras(isRemoved);
        var removedSlots = slots.Renumber(problem.Columns, newColumns);
        backEnd.Remove(removedSlots);
    }

    /// <summary>Solves a new program from cold, for others to start from. Null if that would not help them.</summary>
    public Basis? FindBasis()
    {
        if (backEnd is not HighsBackEnd highs || SolveOrFindUnbounded() != Outcome.Optimal)
        {
            return null;
        }

        var (ofSlots, ofRows) = highs.ReadStatuses();
        var ofColumns = new int[problem.Columns];
        foreach (var (slot, status) in ofSlots.Index())
        {
            ofColumns[slots.ColumnIn(slot)] = status;
        }

        return new(ofColumns, ofRows, budget.Spent);
    }

    /// <summary>Starts a new program from the basis of a like one, and says whether it could.</summary>
    public bool TryStartFrom(Basis? basis)
    {
        if (basis?.Fits(problem) != true || backEnd is not HighsBackEnd highs || columns.HasCrossedBounds)
        {
            return false;
        }

        entering.AddRange(problem.ColumnsWhere(column => basis.Columns[column] != Basis.AtLower));
        SendEnteringColumns();
        int[] ofSlots = [.. Enumerable.Range(0, slots.Count).Select(slot => basis.Columns[slots.ColumnIn(slot)])];
        return highs.TrySetStatuses(ofSlots, basis.Rows);
    }

    public double ReducedProfit(int column) => columns.ReducedProfit(column, Duals);

    public ValueRange RangeOf(int column) => new(columns.LowerOf(column), columns.UpperOf(column));

    /// <summary>Solves a program that has all the rows of its model, so that unbounded profit is the model's fault.</summary>
    public Outcome Solve()
    {
        var outcome = SolveOrFindUnbounded();
        return outcome == Outcome.Unbounded ? throw Refusals.UnboundedProfit() : outcome;
    }

    /// <param name="floor">A profit below which the caller has no use for the result, so that the solve may stop early.</param>
    public Outcome SolveOrFindUnbounded(double floor = double.NegativeInfinity)
    {
        HasValues = false;
        if (columns.HasCrossedBounds)
        {
            return Outcome.Infeasible;
        }

        // The columns that wait could still lift a wide problem above the floor.
        var floorOfColumns = problem.IsWide ? double.NegativeInfinity : floor - problem.Constant;
        double[]? valuesBySlot = null;
        Outcome outcome;
        do
        {
            outcome = SolveLoadedColumns(floorOfColumns);
            if (outcome == Outcome.Optimal)
            {
                valuesBySlot = new double[slots.Count];
                backEnd.Read(valuesBySlot, Duals);
                entering.AddRange(sifter.Paying(Duals));
            }
            else if (outcome == Outcome.Infeasible)
            {
                entering.AddRange(sifter.AllWaiting());
            }
        } while (!entering.IsEmpty);

        if (valuesBySlot is not null)
        {
            TakeSolution(valuesBySlot);
        }

        return outcome;
    }

    public void Dispose() => backEnd.Dispose();

    private static IBackEnd BackEndFor(LinearProblem problem, Budget budget, double[] guess)
    {
        // With numbers too far apart, GLOP and CLP can circle without end.
        if (budget.Solver is SolverKind.Glop or SolverKind.Clp && GeneralSearch.CanBeTrustedWith(problem))
        {
            return new OrToolsBackEnd(problem, budget);
        }

        var rowSigns = budget.LooksForNetworks ? NetworkShape.SignsOf(problem) : null;
        return rowSigns is null ? new HighsBackEnd(problem, budget) : new NetworkBackEnd(problem, rowSigns, budget, guess);
    }

    private void LeaveNetwork()
    {
        if (IsNetwork)
        {
            backEnd = new HighsBackEnd(problem, budget);
            entering.AddRange(slots.UnloadAll());
        }
    }

    private Outcome SolveLoadedColumns(double floor)
    {
        SendChanges();
        SendEnteringColumns();
        var outcome = budget.IsInterrupted ? Outcome.Stopped : backEnd.Solve(floor);
        if (outcome != Outcome.Stopped || !IsNetwork || budget.IsInterrupted)
        {
            return outcome;
        }

        LeaveNetwork();
        return SolveLoadedColumns(floor);
    }

    private void SendChanges()
    {
        var changedSlots = new ColumnSet();
        foreach (var column in changed.TakeAll())
        {
            if (slots.IsLoaded(column))
            {
                changedSlots.Add(slots.SlotOf(column));
            }
            else if (sifter.MustEnter(column))
            {
                entering.Add(column);
            }
        }

        if (!changedSlots.IsEmpty)
        {
            var inOrder = changedSlots.TakeAll();
            backEnd.Change(columns.ChangesOf(Array.ConvertAll(inOrder, slots.ColumnIn), inOrder));
        }
    }

    private void SendEnteringColumns()
    {
        var added = entering.TakeAll();
        if (added.Length > 0)
        {
            backEnd.Add(columns.BatchOf(added));
        }

        foreach (var column in added)
        {
            slots.Load(column);
        }
    }

    private void TakeSolution(double[] valuesBySlot)
    {
        var values = new double[columns.Count];
        var profit = problem.Constant;
        for (var slot = 0; slot < valuesBySlot.Length; slot++)
        {
            var column = slots.ColumnIn(slot);
            values[column] = valuesBySlot[slot];
            profit += columns.ProfitOf(column) * valuesBySlot[slot];
        }

        Values = values;
        Profit = profit;
        HasValues = true;
    }
}

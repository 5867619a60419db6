namespace OcrsDsl.Tests;

/// <summary>
/// A part whose one constraint and one revenue are whatever a test says, over two bounded variables and one that is not.
/// </summary>
[ModelPart]
public partial class Probe
{
    // The model builder makes the part, so a test cannot hand the bodies to its constructor.
    [ThreadStatic]
    private static Bodies? given;

    private readonly Bodies bodies = given!;

    [Variable(AtLeast = -4, AtMost = 6)]
    public partial Variable X();

    [Variable(AtMost = 10)]
    public partial Variable Y();

    [Variable]
    public partial Variable Unbounded(Period t);

    public static Model Build(Func<Probe, Relation?> constraint, Func<Probe, Linear> revenue)
    {
        given = new Bodies(constraint, revenue);
        return Probing.Build(Scratch.Network(Samples.OneLane));
    }

    [Constraint]
    private Relation? Holds() => bodies.Constraint(this);

    [Revenue]
    private Linear Earns() => bodies.Revenue(this);

    private sealed record Bodies(Func<Probe, Relation?> Constraint, Func<Probe, Linear> Revenue);
}

[Formulation(typeof(Probe))]
public partial class Probing;

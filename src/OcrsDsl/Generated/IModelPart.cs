using System.ComponentModel;

namespace OcrsDsl.Generated;

/// <summary>For generated code: the loops of a part.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IModelPart
{
    /// <summary>Binds its parameters and adds its variables.</summary>
    void Declare(ModelBuilder model);

    /// <summary>Adds its constraints, revenues and costs.</summary>
    void Constrain(ModelBuilder model);
}

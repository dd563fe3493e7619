using Nadir.Numerics;

namespace Nadir.Algorithms;

/// <summary>
/// A positive definite model B of the Hessian, learned from steps s and the changes y of the gradient.
/// </summary>
internal abstract class Curvature
{
    /// <summary>Forgets everything: B becomes this multiple of the identity.</summary>
    public abstract void Reset(double diagonal);

    public abstract double Diagonal(int j);

    /// <summary>Rescales a coordinate so that B has this entry on its diagonal, if B has an entry for each.</summary>
    public virtual void SetDiagonal(int j, double value)
    {
    }

    /// <summary>The BFGS update. It may overwrite <paramref name="change"/>.</summary>
    public abstract void Learn(ReadOnlySpan<Lanes> step, Span<Lanes> change);

    /// <summary>
    /// Overwrites the free coordinates of b with the solution of B·x = b among them. False if B has decayed.
    /// </summary>
    public abstract bool Solve(ReadOnlySpan<int> free, Span<double> b);
}

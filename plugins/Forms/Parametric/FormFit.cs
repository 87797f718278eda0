namespace DesignPipeline.Forms;

/// <summary>A figure that the form is to have. One that is only assumed gives way to those that are given.</summary>
internal readonly record struct Aim(double Value, bool IsGiven);

/// <summary>
/// Finds the form with a block, midship and waterplane coefficient and an LCB, by Gauss and Newton's method.
/// </summary>
internal static class FormFit
{
    private const int Count = 4;
    private const int MostSteps = 40;
    private const double AssumedWeight = 0.01;

    // A slight pull towards the middle of the family, so that an assumption cannot drive the form to its very edge.
    private const double Restraint = 3e-5;

    /// <summary>
    /// The nearest form and its figures: Cb, Cm, Cw, and the LCB as a share of the waterline from aft.
    /// </summary>
    public static (HalfSurface Surface, double[] Figures) Nearest(Envelope size, Aim[] aims)
    {
        double[] settings = [Math.Log(Math.Max(0.05, aims[1].Value - 0.45) / (1.01 - aims[1].Value)), 0, 0, 0],
            weights = Array.ConvertAll(aims, aim => aim.IsGiven ? 1 : AssumedWeight);
        (HalfSurface Surface, double[] Figures) form = Measure(size, settings);
        for (int step = 0; step < MostSteps; step++)
        {
            double[] figures = form.Figures;
            double[][] slopes = [.. Enumerable.Range(0, Count).Select(i => Slopes(size, settings, i, figures))];
            double[] misses = [.. aims.Select((aim, i) => aim.Value - figures[i])];
            double Product(double[] a, double[] b) => weights.Select((w, i) => w * w * a[i] * b[i]).Sum();

            const double Pull = Restraint * Restraint;
            double[] move = Solve(
                [
                    .. slopes.Select((row, i) =>
                        slopes
                            .Select((column, j) => Product(row, column) + (i == j ? Pull : 0))
                            .Append(Product(row, misses) - (Pull * settings[i]))
                            .ToArray()
                    ),
                ]
            );

            // The longest step shrinks, which ends any swinging to and fro at the edge of the family.
            double length = move.Max(Math.Abs),
                share = Math.Min(1, 1.5 * Math.Pow(0.87, step) / length);
            settings = [.. settings.Select((setting, i) => setting + (share * move[i]))];
            form = Measure(size, settings);
            if (length < 5e-3)
                break;
        }

        return form;
    }

    private static (HalfSurface Surface, double[] Figures) Measure(Envelope size, double[] settings)
    {
        HalfSurface surface = new FishingForm(size, Fullness.At(settings)).Surface();
        (double volume, double lcb, double waterplane, double midship) = surface.Below(size.Draught);
        (double l, double b, double t) = (size.Length, size.Breadth, size.Draught);
        return (surface, [volume / (l * b * t), midship / (b * t), waterplane / (l * b), lcb / l]);
    }

    private static double[] Slopes(Envelope size, double[] settings, int which, double[] figures)
    {
        const double Nudge = 1e-4;
        double[] nudged = [.. settings];
        nudged[which] += Nudge;
        return [.. Measure(size, nudged).Figures.Zip(figures, (after, before) => (after - before) / Nudge)];
    }

    /// <summary>
    /// Eliminates on rows that end in their right-hand side. Being positive definite, they need no pivoting.
    /// </summary>
    private static double[] Solve(double[][] rows)
    {
        for (int pivot = 0; pivot < Count; pivot++)
        {
            foreach (double[] row in rows.Where(row => row != rows[pivot]))
            {
                double factor = row[pivot] / rows[pivot][pivot];
                for (int i = pivot; i <= Count; i++)
                    row[i] -= factor * rows[pivot][i];
            }
        }

        return [.. rows.Select((row, i) => row[Count] / row[i])];
    }
}

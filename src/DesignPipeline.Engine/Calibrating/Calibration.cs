namespace DesignPipeline.Engine;

/// <summary>How well each method predicts a set of built vessels, with yard factors and fresh fits.</summary>
public sealed class Calibration
{
    // An error measured on a few easy vessels is no rival to one measured on nearly all.
    internal const double FairShare = 0.8;

    internal Calibration(Quantity quantity, StoredCalibration stored)
    {
        Quantity = quantity;
        Stored = stored;
        Fits = [.. stored.Fits.Where(fit => !fit.SetAside)];
        Candidate[] candidates =
        [
            .. stored
                .Methods.Where(method => method.Factor is not null)
                .SelectMany(method =>
                    new[]
                    {
                        new Candidate(
                            method.Method,
                            CandidateKind.Published,
                            method.MapePercent!.Value,
                            method.Factor!
                        ),
                        new Candidate(
                            method.Method,
                            CandidateKind.YardFactor,
                            method.Factor!.LeaveOneOutPercent,
                            method.Factor
                        ),
                    }
                ),
            .. Fits.Select(fit => new Candidate(fit.Name, CandidateKind.Fit, fit.Fit.LeaveOneOutPercent, fit.Fit)),
        ];
        int most = candidates.Select(candidate => candidate.Designs).DefaultIfEmpty().Max();

        // Rounded, so that models that are the same in all but name keep their order.
        Ranking =
        [
            .. candidates
                .OrderBy(each => each.Designs < FairShare * most)
                .ThenBy(each => Math.Round(each.LeaveOneOutPercent, 8)),
        ];
    }

    /// <summary>What was calibrated.</summary>
    public Quantity Quantity { get; }

    /// <summary>
    /// By leave-one-out error, the best first. Those that cover under 80 % of the designs that others do come last.
    /// </summary>
    public IReadOnlyList<Candidate> Ranking { get; }

    /// <summary>Why the ranking should not be taken at face value, if it should not.</summary>
    public IReadOnlyList<string> Warnings => Stored.Warnings;

    /// <summary>The coefficients that were asked to be fitted. A saved calibration does not hold them.</summary>
    public IReadOnlyList<FittedCoefficient> Coefficients => Fit?.Coefficients ?? [];

    internal CoefficientFit? Fit { get; init; }

    internal StoredCalibration Stored { get; }

    /// <summary>The fits whose variables were all measured.</summary>
    internal IReadOnlyList<PowerFit> Fits { get; }

    /// <summary>The vessels that were used, if the calibration was made in this run. No file holds them.</summary>
    internal IReadOnlyList<BuiltVessel> Vessels { get; init; } = [];

    /// <summary>The methods in the order of each vessel's predictions.</summary>
    internal IReadOnlyList<MethodEntry> Methods { get; init; } = [];

    internal IReadOnlyList<Slip> Slips { get; init; } = [];

    internal IEnumerable<SizeBias> SizeBiases =>
        field ??= [.. Methods.Select((method, i) => SizeBias.Of(method.Id, i, Vessels)).OfType<SizeBias>()];

    /// <summary>The table, if the calibration was made in this run and not read from a file.</summary>
    internal TableReading? Reading { get; init; }
}

namespace DesignPipeline.Engine;

/// <summary>All that a simulation asks, as data, so that a record can repeat it.</summary>
internal sealed record SimulationRequest(Vessel Vessel)
{
    public const int UsualSamples = 1000;
    public const int MostSamples = 100_000;
    public const int UsualSeed = 1;

    public int Samples { get; init; } = UsualSamples;

    public int Seed { get; init; } = UsualSeed;

    public bool HasMethodErrors { get; init; } = true;

    public IReadOnlyList<Quantity> Shown { get; init; } = [];

    public IReadOnlyList<Bound> Gates { get; init; } = [];

    public IReadOnlyList<string> Rules { get; init; } = [];

    /// <summary>What is found in each sample.</summary>
    public Quantity[] Columns => [.. Shown.Concat(Gates.Select(gate => gate.Quantity)).Distinct()];

    public static SimulationRequest Of(Question question, Vocabulary vocabulary) =>
        new(question.Vessel)
        {
            Samples = question.Simulation!.Samples,
            Seed = question.Simulation.Seed,
            HasMethodErrors = question.Simulation.MethodErrors,
            Shown = [.. question.Quantities.Select(id => vocabulary.GetQuantity(id))],
            Gates =
            [
                .. question.Simulation.Gates.Select(gate => new Bound(
                    vocabulary.GetQuantity(gate.Quantity),
                    gate.Limit,
                    gate.IsUpper
                )),
            ],
            Rules = question.Methods,
        };

    public StoredSimulation ToStored() =>
        new(
            Samples,
            Seed,
            HasMethodErrors,
            [.. Gates.Select(gate => new StoredBound(gate.Quantity.Id, gate.Limit, gate.IsUpper))]
        );
}

/// <summary>Part of the record file, key for key.</summary>
internal sealed record StoredSimulation(int Samples, int Seed, bool MethodErrors, IReadOnlyList<StoredBound> Gates);

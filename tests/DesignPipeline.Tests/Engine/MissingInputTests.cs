namespace DesignPipeline.Tests;

/// <summary>No gap in a vessel, however it is filled, may end as a plugin's fault, which is exit code 3.</summary>
public class MissingInputTests
{
    private const int RandomCases = 25;

    private static readonly Vessel[] Known =
    [
        .. Directory.GetFiles(Places.Vessel(""), "*.yaml").Order(StringComparer.Ordinal).Select(f => Bench.Read(f)),
        .. Bench.Catalogue.Entries.SelectMany(entry => entry.Plan.Card.Examples).Select(example => example.Vessel),
    ];

    public static TheoryData<string> Cards => [.. Bench.Catalogue.Entries.Select(entry => entry.Id)];

    [Theory]
    [MemberData(nameof(Cards))]
    public void Without_any_input_and_with_any_estimate_of_it_there_is_a_result_or_a_reason(string id)
    {
        Entry entry = Bench.Catalogue.Get(id);
        Field[] inputs = entry.Plan.Inputs;
        Vessel closest = Known.MaxBy(vessel => inputs.Count(vessel.Has)),
            full = Filled(closest, entry);
        MethodEntry[] Suppliers(Field input) =>
            [.. Bench.Catalogue.Methods.Where(method => method != entry && method.Gives(input))];

        var cases = new List<(string What, Vessel Vessel)> { ("as it is", closest), ("with every input", full) };
        foreach (Field input in inputs)
        {
            cases.Add(($"without {input}", full.Without(input)));
            cases.AddRange(
                Suppliers(input)
                    .Select(each => ($"{input} by {each.Id}", Filled(full, each).Without(input).Using(each.Id)))
            );
        }

        // Some faults take two gaps: one in the method, and one in the estimate that was to fill it.
        var random = new Random(12);
        MethodEntry[] all = [.. inputs.SelectMany(Suppliers).Distinct()];
        for (int i = 0; i < RandomCases; i++)
        {
            Field[] gaps = [.. inputs.Where(input => random.Next(entry.Plan.Card.Needs.Contains(input) ? 12 : 3) == 0)];
            MethodEntry supplier = all.Length == 0 ? null : all[random.Next(all.Length)];
            Vessel vessel = supplier is null ? full : Filled(full, supplier).Using(supplier.Id);
            cases.Add(($"without {string.Join(", ", gaps.AsEnumerable())}, using {supplier?.Id}", vessel.Without(gaps)));
        }

        string[] faults = [.. cases.SelectMany(each => Faults(entry, each.Vessel).Select(f => $"{each.What}: {f}"))];
        Assert.True(faults.Length == 0, faults.Take(3).Text());
    }

    /// <summary>The vessel with each input that it lacks taken from another, as far as it stays possible.</summary>
    private static Vessel Filled(Vessel vessel, Entry entry) =>
        entry.Plan.Inputs.Aggregate(vessel, (sofar, input) =>
            sofar.Has(input)
                ? sofar
                : Known
                    .Where(other => other.Has(input))
                    .Select(other => sofar.Put(input, other.Find(input)))
                    .FirstOrDefault(filled => Consistency.Breach(filled) is null) ?? sofar
        );

    private static IEnumerable<string> Faults(Entry entry, Vessel vessel)
    {
        Workbench bench = Bench.Bundled;
        if (Consistency.Breach(vessel) is not null)
            return [];

        _ = entry is MethodEntry ? bench.Calculate(entry.Id, vessel).Notes : bench.Check(entry.Id, vessel).Notes;
        return bench.Log.Messages.Where(message => message.Severity == Severity.Fault).Select(message => message.Text);
    }
}

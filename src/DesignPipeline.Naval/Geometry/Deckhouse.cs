namespace DesignPipeline.Naval;

/// <summary>The part of a box that stands over the deck, and is watertight but for its own openings.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Box">Its box.</param>
/// <param name="Openings">The points, on both sides, at which water gets into it and no further.</param>
internal sealed record Deckhouse(string Name, Cuboid Box, Vector3D[] Openings)
{
    private const int Most = 20;

    public static Deckhouse[] Of(IReadOnlyList<Row> rows, IReadOnlyList<Row> openings)
    {
        if (rows.Count > Most)
            throw new NoAnswerException($"Give at most {Most} deckhouses.");

        ILookup<string, Row> byHouse = openings
            .Where(opening => opening.Has(OpensInto))
            .ToLookup(opening => opening.Read(OpensInto), StringComparer.OrdinalIgnoreCase);
        string[] names = [.. rows.Select(row => row.Read(LoadingColumns.Name))];
        if (byHouse.Select(each => each.Key).Except(names, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault() is { } unknown)
        {
            throw new NoAnswerException($"An opening leads into '{unknown}', which is not listed under 'deckhouses'.");
        }

        return
        [
            .. rows.Zip(names, (row, name) =>
                new Deckhouse(name, Cuboid.Of(row), [.. byHouse[name].SelectMany(Flooding.OnBothSides)])
            ),
        ];
    }
}

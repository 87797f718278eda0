namespace DesignPipeline.Hydrostatics;

/// <summary>A box of 20 × 8 × 4 m, for which everything has a closed form.</summary>
internal static class BoxExample
{
    public const string Title = "Closed form, box 20 × 8 × 4 m";

    private static readonly int[][] Faces =
    [
        [0, 3, 2, 1],
        [4, 5, 6, 7],
        [0, 1, 5, 4],
        [1, 2, 6, 5],
        [2, 3, 7, 6],
        [3, 0, 4, 7],
    ];

    /// <summary>At a draught of 2 m, with KG 2.5 m.</summary>
    public static Vessel Vessel { get; } =
        new Vessel()
            .With(
                Hull,
                new HullMesh(
                    [0, -4, 0, 20, -4, 0, 20, 4, 0, 0, 4, 0, 0, -4, 4, 20, -4, 4, 20, 4, 4, 0, 4, 4],
                    [.. Faces.SelectMany(face => (int[])[face[0], face[1], face[2], face[0], face[2], face[3]])]
                )
            )
            .With(Draught, 2)
            .With(
                Conditions,
                new Table(
                    Conditions,
                    [
                        [
                            "Level",
                            new Table(
                                Items,
                                [
                                    ["All", 328, 10, 2.5],
                                ]
                            ),
                        ],
                    ]
                )
            );
}

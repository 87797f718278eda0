namespace DesignPipeline.Structure;

internal sealed partial class MidshipSection
{
    private const string RoundedAxis = "The thesis rounds the neutral axis to a whole centimetre first.";

    private static Example[] Examples =>
        [
            new(
                "Table 5.16, proposed",
                Tabulated([
                    (256.5, 325, 0),
                    (80, 250, 66667),
                    (56, 200, 22867),
                    (25.6, 122, 2185),
                    (46.4, 100, 13007),
                    (185.6, 74, 0),
                    (33.6, 33, 0),
                    (27.2, 0, 2620),
                    (82.6, 320, 10538),
                    (104.4, 70, 12666),
                    (9.35, -4, 450),
                ]),
                [
                    new(NeutralAxis, 1.88m),
                    new(Inertia, 26_299_567m),
                    new Figure(DeckModulus, 185_208m).RoundingOf(185_653m, RoundedAxis),
                    new Figure(ModulusAtKeel, 139_891m).RoundingOf(139_639m, RoundedAxis),
                ]
            ),
            new(
                "Table 5.17, traditional",
                Tabulated([
                    (287, 325, 0),
                    (90, 250, 75000),
                    (56, 200, 22867),
                    (25.6, 122, 2185),
                    (46.4, 100, 13007),
                    (185.6, 74, 0),
                    (42, 33, 0),
                    (34, 0, 3275),
                    (39, 320, 1548),
                    (39, 70, 1548),
                    (15, -4, 1365),
                ]),
                [
                    new(NeutralAxis, 1.92m),
                    new Figure(Inertia, 25_434_428m).Within(
                        2.1,
                        "The listed own inertias add up to 120,795 a side, and the thesis works with 120,794.19."
                    ),
                    new Figure(DeckModulus, 184_307m).RoundingOf(184_254m, RoundedAxis),
                    new Figure(ModulusAtKeel, 132_471m).RoundingOf(132_499m, RoundedAxis),
                ]
            ),
        ];

    private static Vessel Tabulated((double Area, double Y, double Own)[] half) =>
        new Vessel()
            .With(Breadth, 8.25)
            .With(DeckHeight, 3.30)
            .With(Members, new Table(Members, half.Select(each => (object?[])[2, each.Y / 100, each.Area, each.Own])));
}

namespace DesignPipeline.Naval;

/// <summary>One pull on the vessel. It counts on both sides, as an opening does.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Kind">One of <see cref="GearKinds"/>.</param>
/// <param name="Pull">The greatest load or pull, t.</param>
/// <param name="X">x of the block or boom tip at which it acts.</param>
/// <param name="Outreach">The distance of that point from the centreline, m.</param>
/// <param name="Z">Its height above the baseline, m.</param>
public sealed record GearItem(string Name, string Kind, double Pull, double X, double Outreach, double Z)
{
    /// <summary>How far below the horizontal it pulls abeam, from 0 to 90 degrees, if that is given.</summary>
    public double? Angle { get; init; }

    /// <summary>The vessel's gear. There is none too if it does not say: ask <c>sheet.Has(FishingGear)</c>.</summary>
    /// <exception cref="NoAnswerException">An angle is over 90 degrees.</exception>
    public static IReadOnlyList<GearItem> ReadAll(Worksheet sheet) =>
        [
            .. from row in sheet.Has(FishingGear) ? sheet.Read(FishingGear).Rows : []
            select new GearItem(row.Read(LoadingColumns.Name), row.Read(GearKind), row[GearPull], row[PointX], Math.Abs(row[PointY]), row[PointZ])
            {
                Angle = row.Find(GearAngle) is not > 90
                    ? row.Find(GearAngle)
                    : throw new NoAnswerException($"'{row.Read(LoadingColumns.Name)}' has an angle over 90°, which is straight down."),
            },
        ];
}

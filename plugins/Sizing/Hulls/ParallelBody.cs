using System.Runtime.InteropServices;

namespace DesignPipeline.Sizing;

/// <summary>The pattern's hull, cut across and drawn apart.</summary>
internal sealed class ParallelBody : IMethod
{
    private static readonly Quantity Position = new(
        "parallel_body_position",
        "x of the cut in the pattern's hull",
        "x_c",
        "m",
        Domain.Any
    );

    public void Calculate(Worksheet sheet)
    {
        HullMesh parent = sheet.Read(HullOfPattern);
        double added = sheet[Lengthening.AddedLength].Value,
            cut = sheet[Position].Value;
        (double aft, double fore) = Ends(parent);
        if (added < 0)
            sheet.NotApplicable("It only lengthens: the two ends of a shortened hull would not meet. Use scaled-hull.");
        else if (cut <= aft || cut >= fore)
            sheet.Fail($"parallel_body_position is off the hull, whose x runs from {(Term)aft} to {(Term)fore} m.");
        else
            sheet.Give(Hull, added == 0 ? parent : parent.DrawnApart(cut, added));
    }

    private static (double Aft, double Fore) Ends(HullMesh mesh) =>
        Vector3D.Bounds(MemoryMarshal.Cast<double, Vector3D>(mesh.Coordinates).ToArray()) is var (low, high)
            ? (low.X, high.X)
            : default;

    public MethodCard Card { get; } =
        new("parallel-body", "The pattern's hull, with a parallel body put in")
        {
            Source = FirstPrinciples("The section at the cut, drawn out over the added length"),
            Role = MethodRole.Estimate,
            Needs = [HullOfPattern, Lengthening.AddedLength],
            Parameters =
            [
                new(
                    Position,
                    sheet => Ends(sheet.Read(HullOfPattern)) is var (aft, fore) ? (aft + fore) / 2 : 0,
                    "the middle of the hull"
                ),
            ],
            Gives = [Hull],
            Remarks = ["Each half moves by half the added length, so an origin amidships stays amidships."],
        };
}

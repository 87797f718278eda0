using DesignPipeline.Naval;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

public sealed class HullFileLoftTests
{
    [Fact]
    public void A_plugin_lofts_a_closed_hull_from_half_sections()
    {
        static Vector3D[] Section(double x, double y) => [new(x, 0, 0), new(x, y, 0), new(x, y, 3)];
        HullMesh hull = HullLoft.FromSections([Section(0, 3), Section(14, 3), Section(20, 0)]);

        // Closed form: a box and a wedge.
        Seeded.Close(
            2 * ((14 * 6) + (6 * 6 / 2.0)),
            new Vessel().With(Hull, hull).With(Draught, 2).Calc("hydrostatics")[Q("displacement_volume")].Value
        );
        Assert.Contains(
            "Section 2 is aft",
            Assert.Throws<ArgumentException>(() => HullLoft.FromSections([Section(9, 3), Section(0, 3)])).Message
        );
    }
}

using System.Text;
using static DesignPipeline.Tests.Afloat;

namespace DesignPipeline.Tests;

/// <summary>Reads a hull file as a vessel file would, and floats it at 1.5 m.</summary>
public abstract class HullFileBench : IDisposable
{
    /// <summary>
    /// The chine prism, 20 m long: keel (0, 0), chine (2.5, 0.5), sheer (3, 3). 20 × (1.25 + 5.2) m³.
    /// </summary>
    protected const double ChinePrism = 129;

    protected const double Foot = 0.3048;

    internal Scratch Scratch { get; } = new();

    internal RunLog Log { get; } = new();

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string Sample(string name) => Places.Sample(Path.Combine("hulls", name));

    protected static string Text(string sample) => File.ReadAllText(Sample(sample));

    protected static double Afloat(Vessel vessel, string quantity = "displacement_volume") =>
        Assert.NotNull(vessel.With(Draught, 1.5).Calc("hydrostatics")[Q(quantity)]);

    protected Vessel Read(string name, byte[] content, string settings = "")
    {
        Scratch.Write(name, content);
        return Bench.Read(Scratch.Write("v.yaml", $"hull: {name}\n{settings}"), Log);
    }

    protected Vessel Read(string name, string text, string settings = "") =>
        Read(name, Encoding.UTF8.GetBytes(text), settings);

    protected Vessel ReadSample(string name, string settings = "") =>
        Read(name, File.ReadAllBytes(Sample(name)), settings);

    protected string Refusal(string name, string text, string settings = "") =>
        Assert.Throws<InputException>(() => Read(name, text, settings)).Message;
}

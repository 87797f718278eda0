using System.Text.Json;
using System.Text.Json.Nodes;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>Saves and reads a calibration, as JSON.</summary>
internal static class CalibrationFile
{
    private const int MostMegabytes = 1;

    private static readonly StoredFormat Format = new(
        "calibration",
        1,
        "Make one with 'designpipe calibrate TABLE --save FILE'."
    );

    public static void Save(Calibration calibration, string path)
    {
        JsonObject root = Format.Wrap(
            JsonSerializer.SerializeToNode(calibration.Stored, StoredFormat.Options)!.AsObject()
        );
        WholeFile.TryWrite(path, stream => JsonSerializer.Serialize(stream, root, StoredFormat.Options));
    }

    public static Calibration Read(string path, Vocabulary vocabulary, RunLog log)
    {
        StoredCalibration stored = Format.Read(path, MostMegabytes, log, text =>
        {
            StoredCalibration read = JsonSerializer.Deserialize<StoredCalibration>(text, StoredFormat.Options)!;
            return !IsSound(read) ? throw new FormatException("It has numbers that no fit gives.")
                : vocabulary.Find(read.Quantity) is Quantity known && known.Unit != read.Unit
                    ? throw new FormatException($"{known.Id} is not in {read.Unit}.")
                : read;
        });
        return new Calibration(vocabulary.GetQuantity(stored.Quantity, path), stored);
    }

    // The serializer lets null through inside a list.
    public static bool IsSound(StoredCalibration stored) =>
        stored.Methods.All(method =>
            method is { Factor: null } || (method is { MapePercent: not null } && IsSound(method.Factor))
        )
        && stored.Fits.All(fit =>
            fit is { Variables.Count: > 0 } && fit.Variables.All(id => id is not null) && IsSound(fit.Fit)
        )
        && stored.Methods.All(each => each.Fingerprint is null || each.Fingerprint.Results.Count == stored.Probes.Count)
        && stored.Probes.All(IsSound)
        && stored.Data.Ranges.All(IsSound)
        && stored.Warnings.Concat(stored.Data.Using).Concat(stored.Data.Materials).All(text => text is not null);

    private static bool IsSound(ProbeVessel probe) =>
        probe is not null
        && probe.Using.Concat(probe.Choices.Values).All(text => text is not null)
        && (probe.Pattern is null || IsSound(probe.Pattern));

    private static bool IsSound(Fitted fitted) => fitted.Model.IsSound() && fitted.Ranges.All(IsSound);

    private static bool IsSound(DataRange range) => range is not null && range.Least <= range.Most;
}

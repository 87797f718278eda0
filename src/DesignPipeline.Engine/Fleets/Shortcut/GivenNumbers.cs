using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>The numbers of one row after another, all with the same gaps, laid out to be read without a search.</summary>
internal sealed class GivenNumbers : KnownValues
{
    private readonly int[] _keys;
    private readonly double[] _byKey;
    private readonly (Quantity Quantity, PhysicalLimit Limit)[] _limits;

    public GivenNumbers(Vessel first)
    {
        Vessel = first;
        _keys = first.Given.Keys.ToArray();
        var limits = new List<(Quantity, PhysicalLimit)>();
        int size = 0;
        foreach (Field field in first.Given.Fields)
        {
            size = Math.Max(size, field.Key + 1);
            foreach (PhysicalLimit limit in (field as Quantity)?.Limits ?? [])
                limits.Add(((Quantity)field, limit));
        }

        _limits = limits.ToArray();
        _byKey = new double[size];
        for (int key = 0; key < size; key++)
            _byKey[key] = double.NaN;
    }

    public Vessel Vessel { get; private set; }

    /// <summary>The bounds that this row's methods have found so far.</summary>
    public SharedBounds Bounds { get; } = new();

    public override HullMesh? Hull => Vessel.Read(Quantities.Hull);

    public override double? this[Quantity quantity] => OrNaN(quantity) is var number and not double.NaN ? number : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OrNaN(Field field) => (uint)field.Key < (uint)_byKey.Length ? _byKey[field.Key] : double.NaN;

    /// <summary>Takes the next row. False if it breaks a physical limit.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public bool Take(Vessel row)
    {
        if (Vessel != row)
            Vessel = row;
        Bounds.Clear();
        for (int i = 0; i < _keys.Length; i++)
            _byKey[_keys[i]] = row.Given.NumberAt(i);
        foreach ((Quantity quantity, PhysicalLimit limit) in _limits)
        {
            if (limit.Most(this) is { } most && PhysicalLimit.IsAbove(OrNaN(quantity), most))
                return false;
        }

        return true;
    }

    internal override bool IsGiven(Quantity quantity) => !double.IsNaN(OrNaN(quantity));
}

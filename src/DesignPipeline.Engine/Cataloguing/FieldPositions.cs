using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>Finds a field in a fixed list without a search, as a formula does for each value it reads.</summary>
internal readonly struct FieldPositions
{
    // One more than the position, for each key up to the greatest in the list.
    private readonly int[] _byKey;

    public FieldPositions(Field[] fields)
    {
        int keys = 0;
        foreach (Field field in fields)
            keys = Math.Max(keys, field.Key + 1);
        _byKey = new int[keys];
        for (int i = fields.Length - 1; i >= 0; i--)
            _byKey[fields[i].Key] = i + 1;
    }

    /// <summary>Its first position, or -1.</summary>
    public int this[Field field]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)field.Key < (uint)_byKey.Length ? _byKey[field.Key] - 1 : -1;
    }
}

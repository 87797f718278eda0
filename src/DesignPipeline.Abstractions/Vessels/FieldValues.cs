using System.Collections;
using System.Runtime.CompilerServices;

namespace DesignPipeline;

/// <summary>A vessel's values in the order given. There are so few that a scan beats hashing several times over.</summary>
internal sealed class FieldValues : IEnumerable<(Field Field, Datum Datum)>
{
    private int[] _keys = [];
    private (Field Field, Datum Datum)[] _values = [];

    public int Count { get; private set; }

    public IEnumerable<Field> Fields
    {
        get
        {
            for (int i = 0; i < Count; i++)
                yield return _values[i].Field;
        }
    }

    /// <summary>The <see cref="Field.Key"/> of each.</summary>
    public ReadOnlySpan<int> Keys => _keys.AsSpan(0, Count);

    public (Field Field, Datum Datum) this[int position] => _values[position];

    public double NumberAt(int position) => _values[position].Datum.Number;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Datum? Find(Field field) => IndexOf(field) is >= 0 and var i ? _values[i].Datum : null;

    /// <summary>Adds a value unless the field has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(Field field, Datum datum)
    {
        if (IndexOf(field) >= 0)
            return false;
        if (Count == _keys.Length)
            Grow();

        _keys[Count] = field.Key;
        ref (Field Field, Datum Datum) added = ref _values[Count++];
        added.Field = field;
        added.Datum = datum;
        return true;
    }

    public bool Remove(Field field)
    {
        if (IndexOf(field) is not (>= 0 and var i))
            return false;

        Count--;
        Array.Copy(_keys, i + 1, _keys, i, Count - i);
        Array.Copy(_values, i + 1, _values, i, Count - i);
        return true;
    }

    public void Clear() => Count = 0;

    /// <summary>A copy to which so many more can be added before it has to grow.</summary>
    public FieldValues Copy(int room = 0)
    {
        var copy = new FieldValues
        {
            _keys = new int[Count + room],
            _values = new (Field, Datum)[Count + room],
            Count = Count,
        };
        Array.Copy(_keys, copy._keys, Count);
        Array.Copy(_values, copy._values, Count);
        return copy;
    }

    public IEnumerator<(Field Field, Datum Datum)> GetEnumerator()
    {
        for (int i = 0; i < Count; i++)
            yield return _values[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(Field field)
    {
        ReadOnlySpan<int> keys = Keys;
        for (int i = 0, key = field.Key; i < keys.Length; i++)
        {
            if (keys[i] == key)
                return i;
        }

        return -1;
    }

    private void Grow()
    {
        Array.Resize(ref _keys, (2 * Count) + 4);
        Array.Resize(ref _values, _keys.Length);
    }
}

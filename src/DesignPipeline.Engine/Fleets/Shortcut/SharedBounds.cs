using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>The bounds of physical limits that follow from one vessel's given values, for its other methods.</summary>
internal sealed class SharedBounds
{
    private readonly (PhysicalLimit Limit, CardPlan Finder, double? Most)[] _found = new (
        PhysicalLimit,
        CardPlan,
        double?
    )[8];

    private int _count;

    public void Clear() => _count = 0;

    /// <summary>Keeps a bound that read only given values, and so none of the finder's outputs.</summary>
    public void Add(PhysicalLimit limit, CardPlan finder, double? most)
    {
        if (_count < _found.Length)
            _found[_count++] = (limit, finder, most);
    }

    /// <summary>A method with an output that the finder lacks gets nothing: the bound may read it.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public bool TryGet(PhysicalLimit limit, CardPlan asker, out double? most)
    {
        foreach (ref readonly var found in _found.AsSpan(0, _count))
        {
            if (found.Limit == limit && GivesAllOf(found.Finder, asker))
            {
                most = found.Most;
                return true;
            }
        }

        most = null;
        return false;
    }

    private static bool GivesAllOf(CardPlan finder, CardPlan asker)
    {
        foreach (Field output in asker.Outputs)
        {
            if (finder.OutputIndex(output) < 0)
                return false;
        }

        return true;
    }
}

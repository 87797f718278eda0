namespace DesignPipeline.Naval;

/// <summary>How a mesh's triangles meet. Edge e runs from corner e % 3 of triangle e / 3 to its next corner.</summary>
internal sealed class Topology
{
    private const int Open = -1,
        Crowded = -2;

    private readonly List<Triangle> _triangles;
    private readonly int[] _opposite;

    public Topology(Mesh mesh)
    {
        _triangles = mesh.Triangles;
        int[] edges = [.. Enumerable.Range(0, 3 * _triangles.Count)];
        long[] keys =
        [
            .. edges.Select(edge => ((long)Math.Min(From(edge), To(edge)) << 32) + Math.Max(From(edge), To(edge))),
        ];
        Array.Sort(keys, edges);

        _opposite = new int[edges.Length];
        for (int first = 0, end; first < edges.Length; first = end)
        {
            for (end = first + 1; end < edges.Length && keys[end] == keys[first];)
                end++;
            for (int i = first; i < end; i++)
            {
                _opposite[edges[i]] = (end - first) switch
                {
                    1 => Open,
                    2 => edges[first + end - 1 - i],
                    _ => Crowded,
                };
            }
        }

        OpenEdges = [.. Enumerable.Range(0, edges.Length).Where(edge => _opposite[edge] == Open)];
        CrowdedEdges = [.. Enumerable.Range(0, edges.Length).Where(edge => _opposite[edge] == Crowded)];
    }

    /// <summary>Edges with one triangle.</summary>
    public int[] OpenEdges { get; }

    /// <summary>Edges where three or more triangles meet.</summary>
    public int[] CrowdedEdges { get; }

    public int From(int edge) => _triangles[edge / 3][edge];

    public int To(int edge) => _triangles[edge / 3][edge + 1];

    /// <summary>
    /// The sets of triangles that hang together across ordinary edges. Each triangle comes with whether it faces the
    /// other way from the first. A patch is two-sided unless no choice of sides makes all its neighbours agree.
    /// </summary>
    public List<(List<(int Triangle, bool IsReversed)> Members, bool IsClosed, bool IsTwoSided)> Patches()
    {
        var patches = new List<(List<(int, bool)>, bool, bool)>();
        bool?[] reversed = new bool?[_triangles.Count];
        for (int seed = 0; seed < reversed.Length; seed++)
        {
            if (reversed[seed] is not null)
                continue;

            List<(int Triangle, bool IsReversed)> members = [(seed, false)];
            (reversed[seed], bool isClosed, bool isTwoSided) = (false, true, true);
            for (int i = 0; i < members.Count; i++)
            {
                for (int edge = 3 * members[i].Triangle, last = edge + 2; edge <= last; edge++)
                {
                    int other = _opposite[edge];
                    isClosed &= other >= 0;
                    if (other < 0)
                        continue;

                    bool isReversed = members[i].IsReversed != (From(edge) == From(other));
                    if (reversed[other / 3] is null)
                        members.Add((other / 3, isReversed));
                    isTwoSided &= (reversed[other / 3] ??= isReversed) == isReversed;
                }
            }

            patches.Add((members, isClosed, isTwoSided));
        }

        return patches;
    }
}

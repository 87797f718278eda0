namespace DesignPipeline.Naval;

/// <summary>Cuts faces of any number of corners into triangles.</summary>
internal static class Polygons
{
    public static Mesh Triangulate(IEnumerable<Vector3D[]> faces)
    {
        var mesh = new Mesh();
        foreach (Vector3D[] face in faces)
        {
            if (face.Length == 3)
                mesh.Add(face[0], face[1], face[2]);
            else
                AddPolygon(mesh, [.. face]);
        }

        return mesh;
    }

    // A fan over a polygon that is not convex has triangles that overlap, and would count their area twice. So ears are clipped.
    private static void AddPolygon(Mesh mesh, List<Vector3D> ring)
    {
        Vector3D normal = ring.Select((point, i) => (point - ring[0]).Cross(ring[(i + 1) % ring.Count] - ring[0]))
            .Aggregate((a, b) => a + b);
        bool IsLeft(Vector3D from, Vector3D to, Vector3D point) => (to - from).Cross(point - from).Dot(normal) >= 0;

        for (int at = 1, tried = 0; ring.Count > 3; at %= ring.Count)
        {
            Vector3D a = ring[(at + ring.Count - 1) % ring.Count],
                b = ring[at],
                c = ring[(at + 1) % ring.Count];
            bool isEar =
                IsLeft(a, b, c)
                && !ring.Exists(p =>
                    p != a && p != b && p != c && IsLeft(a, b, p) && IsLeft(b, c, p) && IsLeft(c, a, p)
                );
            if (!isEar && ++tried <= ring.Count)
            {
                at++;
                continue;
            }

            mesh.Add(a, b, c);
            ring.RemoveAt(at);
            if (isEar)
                tried = 0;
        }

        mesh.Add(ring[0], ring[1], ring[2]);
    }
}

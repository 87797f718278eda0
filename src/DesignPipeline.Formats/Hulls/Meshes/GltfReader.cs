using System.Buffers.Binary;
using System.Text;
using System.Text.Json.Nodes;
using DesignPipeline.Engine;
using Gltf = SharpGLTF.Schema2;

namespace DesignPipeline.Formats;

/// <summary>Reads the triangles of a glTF 2.0 scene, as .gltf or .glb. SharpGLTF is named nowhere else.</summary>
internal static class GltfReader
{
    private const int MostMegabytes = 200;
    private const int MostNodes = 10_000;

    public static DrawnFaces Read(Stream stream, string path, HullReading reading)
    {
        if (stream.Length > MostMegabytes << 20)
            throw TooLarge(reading);

        try
        {
            long read = stream.Length;
            var context = Gltf.ReadContext.Create(name =>
            {
                byte[] buffer = ReadBeside(path, name, reading);
                return (read += buffer.Length) <= MostMegabytes << 20 ? buffer : throw TooLarge(reading);
            });

            // Strict validation refuses many real files over faults in their bounds, materials and the like.
            context.Validation = SharpGLTF.Validation.ValidationMode.Skip;
            context.JsonPreprocessor = json => OnlyGeometry(json, reading);
            Gltf.ModelRoot model = context.ReadSchema2(Framed(stream, reading));

            var meshes = new List<(Vector3D[] Points, (int A, int B, int C)[] Triangles)>();
            var pending = new Stack<(Gltf.Node, Placement)>(
                (model.DefaultScene ?? model.LogicalScenes[0]).VisualChildren.Select(node => (node, Placement.Identity))
            );
            for (long visits = 0, size = 0; pending.TryPop(out (Gltf.Node Node, Placement Outer) next); visits++)
            {
                if (visits > model.LogicalNodes.Count)
                    throw reading.Refusal("its nodes contain each other. Export it again.");

                System.Numerics.Matrix4x4 m = next.Node.LocalMatrix;
                Placement placement = next.Outer * new Placement(Of(m[0]), Of(m[1]), Of(m[2]), Of(m[3]));
                foreach (Gltf.Node child in next.Node.VisualChildren)
                    pending.Push((child, placement));
                foreach (Gltf.MeshPrimitive primitive in next.Node.Mesh?.Primitives ?? [])
                {
                    meshes.Add(Placed(primitive, placement));
                    if (
                        (size += Math.Max(meshes[^1].Points.Length / 3, meshes[^1].Triangles.Length))
                        > HullReading.MostTriangles
                    )
                    {
                        throw reading.TooManyTriangles();
                    }
                }
            }

            return new(
                meshes.SelectMany(mesh =>
                    mesh.Triangles.Select(each =>
                        new[] { mesh.Points[each.A], mesh.Points[each.B], mesh.Points[each.C] }
                    )
                )
            )
            {
                Up = UpAxis.UsuallyY,
            };
        }
        catch (Exception error) when (error is not InputException)
        {
            // The library has no one type for what a damaged file causes.
            throw reading.Refusal(
                $"it is not a sound glTF 2.0 file ({Names.Shorten(error.Message.ReplaceLineEndings(" "))}). "
                    + "Export it again."
            );
        }
    }

    private static Vector3D Of(System.Numerics.Vector4 row) => new(row.X, row.Y, row.Z);

    private static (Vector3D[], (int, int, int)[]) Placed(Gltf.MeshPrimitive primitive, Placement placement)
    {
        Vector3D[] points =
        [
            .. primitive
                .GetVertexAccessor("POSITION")
                .AsVector3Array()
                .Select(p => placement.Apply(new(p.X, p.Y, p.Z))),
        ];
        (int A, int B, int C)[] triangles = [.. primitive.GetTriangleIndices()];
        return triangles.All(each => Math.Max((uint)each.A, Math.Max((uint)each.B, (uint)each.C)) < points.Length)
            ? (points, triangles)
            : throw new InvalidDataException("a triangle names a vertex that is not there");
    }

    /// <summary>Text as UTF-8, or a binary file whose chunks claim no more than it has.</summary>
    private static Stream Framed(Stream stream, HullReading reading)
    {
        byte[] head = new byte[4];
        stream.Position = 0;
        stream.ReadExactly(head);
        if (!head.AsSpan().SequenceEqual("glTF"u8))
        {
            string text = TextDecoder.Open(stream, reading.File, null, () => { }).ReadToEnd();
            return new MemoryStream(Encoding.UTF8.GetBytes(text.Trim('\uFEFF', '\u001A').Trim()));
        }

        for (long at = 12; at < stream.Length;)
        {
            stream.Position = at;
            stream.ReadExactly(head);
            if ((at += 8L + BinaryPrimitives.ReadUInt32LittleEndian(head)) > stream.Length)
                throw new InvalidDataException("it is shorter than its header says");
        }

        stream.Position = 0;
        return stream;
    }

    /// <summary>A buffer in the file's own folder or below it. Nothing else is read, and nothing is fetched.</summary>
    private static byte[] ReadBeside(string path, string name, HullReading reading)
    {
        name = Uri.UnescapeDataString(name);
        return
            name.Contains(':', StringComparison.Ordinal) || name.Split('/', '\\').Any(step => step.Trim() is "" or "..")
            ? throw reading.Refusal(
                $"it names '{Names.Shorten(name)}', which is outside its own folder and is not read. "
                    + "Put that file beside it, or export one .glb file."
            )
            : UserFile.ReadAll(UserFile.Beside(path, name), MostMegabytes, reading.File);
    }

    /// <summary>
    /// Takes out images and all else that gives no shape, and refuses what would change the shape unseen.
    /// </summary>
    private static string OnlyGeometry(string json, HullReading reading)
    {
        JsonObject root = JsonNode.Parse(json)!.AsObject();
        static IEnumerable<JsonNode> Items(JsonNode owner, string key) =>
            owner[key]?.AsArray().OfType<JsonNode>() ?? [];

        JsonNode[] nodes = [.. Items(root, "nodes")],
            meshes = [.. Items(root, "meshes")];
        if (nodes.Length > MostNodes)
            throw reading.Refusal($"it has more than {MostNodes} nodes, which is the limit. Export only the hull.");
        if (Items(root, "accessors").Any(accessor => (double?)accessor["count"] > 3 * HullReading.MostTriangles))
            throw reading.TooManyTriangles();

        string? unread = Items(root, "extensionsRequired")
            .Select(name => (string)name!)
            .FirstOrDefault(name => name.Split('_') is not [_, "materials" or "texture" or "lights", ..])
            ?? (nodes.Any(node => node["extensions"]?["EXT_mesh_gpu_instancing"] is not null) ? "instancing" : null)
            ?? (nodes.Any(node => node["skin"] is not null) ? "a skin" : null)
            ?? (nodes.Concat(meshes).Any(each => Items(each, "weights").Any(w => (double)w != 0)) ? "morphing" : null);
        if (unread is not null)
        {
            throw reading.Refusal(
                $"it uses {Names.Shorten(unread)}, which is not read. Export a plain mesh, without compression."
            );
        }

        Keep(root, "asset", "scene", "scenes", "nodes", "meshes", "accessors", "bufferViews", "buffers");
        foreach (JsonNode node in nodes)
            Keep(node, "children", "mesh", "matrix", "translation", "rotation", "scale");
        foreach (JsonNode primitive in meshes.SelectMany(mesh => Items(mesh, "primitives")))
        {
            Keep(primitive, "attributes", "indices", "mode");
            Keep(primitive["attributes"]!, "POSITION");
        }

        return root.ToJsonString();
    }

    private static void Keep(JsonNode node, params string[] keys)
    {
        foreach (string key in node.AsObject().Select(member => member.Key).Except(keys).ToArray())
            node.AsObject().Remove(key);
    }

    private static InputException TooLarge(HullReading reading) =>
        reading.Refusal(
            $"it is over the limit of {MostMegabytes} MB for glTF. Export it without its images, or as STL."
        );
}

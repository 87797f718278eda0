using DesignPipeline.Engine;

namespace DesignPipeline.Hosting;

/// <summary>Outlines as bytes, for the <see cref="PluginIndex"/>. A serializer would take longer to start than the index saves.</summary>
internal static class OutlineCodec
{
    public static void Write(BinaryWriter writer, CardOutline card)
    {
        writer.Write(card.Id);
        writer.Write(card.IsRuleSet);
        writer.Write((int)card.Role);
        writer.Write(card.ComparedOnlyWith ?? "");
        Write(writer, card.Outputs, output =>
        {
            writer.Write(output.Id);
            Write(writer, output.Needs, writer.Write);
            writer.Write(output.HasRecord);
        });
    }

    public static CardOutline ReadCard(BinaryReader reader) =>
        new(
            reader.ReadString(),
            reader.ReadBoolean(),
            (MethodRole)reader.ReadInt32(),
            reader.ReadString() is { Length: > 0 } id ? id : null,
            Read(reader, () => ReadOutput(reader))
        );

    public static void Write(BinaryWriter writer, FieldOutline[] fields) => Write(writer, fields, field =>
        {
            writer.Write(field.Id);
            writer.Write(field.Type);
            Write(writer, field.Names, writer.Write);
            Write(writer, field.Headers, writer.Write);
            Write(writer, field.Bounds, writer.Write);
        });

    public static FieldOutline[] ReadFields(BinaryReader reader) =>
        Read(reader, () =>
            new FieldOutline(reader.ReadString(), reader.ReadString(), Read(reader, reader.ReadString))
            {
                Headers = Read(reader, reader.ReadString),
                Bounds = Read(reader, reader.ReadString),
            }
        );

    public static bool AreSame(CardOutline a, CardOutline b) => Bytes(a).AsSpan().SequenceEqual(Bytes(b));

    private static OutputOutline ReadOutput(BinaryReader reader) =>
        new(reader.ReadString(), Read(reader, reader.ReadString), reader.ReadBoolean());

    private static byte[] Bytes(CardOutline card)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        Write(writer, card);
        return bytes.ToArray();
    }

    private static void Write<T>(BinaryWriter writer, T[] items, Action<T> write)
    {
        writer.Write(items.Length);
        foreach (T item in items)
            write(item);
    }

    private static T[] Read<T>(BinaryReader reader, Func<T> read)
    {
        var items = new T[reader.ReadInt32()];
        for (int i = 0; i < items.Length; i++)
            items[i] = read();
        return items;
    }
}

using static System.Buffers.Binary.BinaryPrimitives;

namespace DesignPipeline.Formats;

/// <summary>
/// Finds the error cells of an xls sheet, which the workbook library shows as empty. The layouts are those of
/// Microsoft's specifications MS-CFB and MS-XLS.
/// </summary>
internal static class XlsFaults
{
    private const int Formula = 0x06,
        EndOfSheet = 0x0A,
        BoundSheet = 0x85,
        BoolErr = 0x205;

    /// <summary>Each error by its row and column, from 0.</summary>
    public static Dictionary<(int Row, int Column), string> Find(Stream file, int sheet)
    {
        byte[] book = BookStream(file);
        int[] starts =
        [
            .. Records(book, 0)
                .Where(record => record.Id == BoundSheet && book[record.At + 5] == 0)
                .Select(record => Number(book, record.At)),
        ];
        Dictionary<(int, int), string> found = [];
        foreach ((int id, int at) in sheet < starts.Length ? Records(book, starts[sheet]) : [])
        {
            if (id == BoolErr && book[at + 7] == 1)
                found[(Word(book, at), Word(book, at + 2))] = Name(book[at + 6]);
            else if (id == Formula && Word(book, at + 12) == 0xFFFF && book[at + 6] == 2)
                found[(Word(book, at), Word(book, at + 2))] = Name(book[at + 8]);
        }

        return found;
    }

    private static string Name(byte error) =>
        error switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };

    private static IEnumerable<(int Id, int At)> Records(byte[] book, int at)
    {
        for (; at + 4 <= book.Length && Word(book, at) != EndOfSheet; at += 4 + Word(book, at + 2))
            yield return (Word(book, at), at + 4);
    }

    private static byte[] BookStream(Stream stream)
    {
        const int EntrySize = 128;
        byte[] file = new byte[stream.Length];
        stream.Position = 0;
        stream.ReadExactly(file);

        int size = 1 << Word(file, 30);
        byte[] Sector(int index) => Slice(file, (index + 1) * size, size);
        List<int> tableSectors = [.. Numbers(file[76..512])];
        for (int next = Number(file, 68); next >= 0 && tableSectors.Count < file.Length / size;)
        {
            int[] more = Numbers(Sector(next));
            tableSectors.AddRange(more[..^1]);
            next = more[^1];
        }

        int[] table = [.. tableSectors.Where(index => index >= 0).SelectMany(index => Numbers(Sector(index)))];
        byte[] Large(int first) => Chain(first, table, file.Length / size, Sector);
        byte[][] entries = [.. Large(Number(file, 48)).Chunk(EntrySize)];
        byte[] entry = entries.First(each =>
            System.Text.Encoding.Unicode.GetString(each, 0, 18).Split('\0')[0].ToUpperInvariant() is "WORKBOOK" or "BOOK"
        );
        if (Number(entry, 120) >= Number(file, 56))
            return Large(Number(entry, 116));

        byte[] small = Large(Number(entries[0], 116));
        return Chain(Number(entry, 116), Numbers(Large(Number(file, 60))), small.Length / 64, i => Slice(small, 64 * i, 64));
    }

    private static byte[] Chain(int first, int[] table, int mostSectors, Func<int, byte[]> sector)
    {
        using var bytes = new MemoryStream();
        for (int next = first; next >= 0 && mostSectors-- >= 0; next = table[next])
            bytes.Write(sector(next));
        return bytes.ToArray();
    }

    private static byte[] Slice(byte[] bytes, int at, int size) => bytes[at..Math.Min(bytes.Length, at + size)];

    private static int Word(byte[] bytes, int at) => ReadUInt16LittleEndian(bytes.AsSpan(at));

    private static int Number(byte[] bytes, int at) => ReadInt32LittleEndian(bytes.AsSpan(at));

    private static int[] Numbers(byte[] bytes) => [.. Enumerable.Range(0, bytes.Length / 4).Select(i => Number(bytes, 4 * i))];
}

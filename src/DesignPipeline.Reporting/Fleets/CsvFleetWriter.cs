using System.Buffers;
using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>Formats blocks straight into bytes, on the threads that worked them out, which a CSV library would do on one.</summary>
internal sealed class CsvFleetWriter : FleetWriter
{
    private const int LongestNumber = 32;
    private const int StatusRoom = 16;

    private readonly Stream _stream;
    private readonly CsvStyle _style;
    private readonly byte[] _statusCells;
    private readonly ConcurrentBag<ArrayBufferWriter<byte>> _spare = [];

    public CsvFleetWriter(Stream stream, IEnumerable<string> headers, CsvStyle style)
    {
        _stream = stream;
        _style = style;
        _statusCells = Encoding.UTF8.GetBytes(
            string.Concat(StatusWords.Select(word => (word + style.Separator).PadRight(StatusRoom)))
        );
        stream.Write(style.Preamble);
        var bytes = new ArrayBufferWriter<byte>();
        Texts(bytes, [.. headers]);
        stream.Write(bytes.WrittenSpan);
    }

    public override char? DecimalMark => _style.DecimalMark;

    [MethodImpl(EveryRow.Optimised)]
    public override Action Prepare(FleetLine[] lines, string[][]? carried)
    {
        ArrayBufferWriter<byte> bytes = _spare.TryTake(out ArrayBufferWriter<byte>? used) ? used : new();
        for (int row = 0; row < lines.Length; row++)
        {
            Line(bytes, lines[row], carried is null ? '\n' : _style.Separator);
            if (carried is not null)
                Texts(bytes, carried[row]);
        }

        return () =>
        {
            _stream.Write(bytes.WrittenSpan);
            bytes.ResetWrittenCount();
            _spare.Add(bytes);
        };
    }

    public override void Finish() => _stream.Flush();

    private void Texts(ArrayBufferWriter<byte> bytes, string[] texts)
    {
        for (int i = 0; i < texts.Length; i++)
            Text(bytes, texts[i], i == texts.Length - 1 ? '\n' : _style.Separator);
    }

    [MethodImpl(EveryRow.Optimised)]
    private void Line(ArrayBufferWriter<byte> bytes, in FleetLine line, char end)
    {
        ReadOnlySpan<char> name = line.NameText.Span;
        int most = name.Length + ((LongestNumber + StatusRoom) * (line.Results.Length + 2));
        Span<byte> room = bytes.GetSpan(most);
        line.Row.TryFormat(room, out int length, default, CultureInfo.InvariantCulture);
        room[length++] = (byte)_style.Separator;
        if (TryCopy(name, room[length..]))
        {
            length += name.Length;
            room[length++] = (byte)_style.Separator;
        }
        else
        {
            bytes.Advance(length);
            Careful(bytes, name.ToString(), _style.Separator);
            room = bytes.GetSpan(most);
            length = 0;
        }

        foreach (ref readonly FleetResult result in line.Results.AsSpan())
        {
            length += Number(room[length..], result.HasValue ? result.Value : double.NaN);

            // Copied with its padding, since the processor cannot guess the next status's length.
            _statusCells.AsSpan(StatusRoom * (int)result.Status, StatusRoom).CopyTo(room[length..]);
            length += StatusWords[(int)result.Status].Length + 1;
        }

        bytes.Advance(length + Number(room[length..], line.Median ?? double.NaN));
        Text(bytes, line.Problem ?? "", end);
    }

    /// <summary>NaN gives an empty cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Number(Span<byte> room, double value)
    {
        int length = double.IsNaN(value) ? 0 : SixDigits.Write(value, room);
        if (_style.HasSemicolons)
            room[..length].Replace((byte)'.', (byte)_style.DecimalMark);
        room[length] = (byte)_style.Separator;
        return length + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Text(ArrayBufferWriter<byte> bytes, string text, char end)
    {
        Span<byte> room = bytes.GetSpan(text.Length + 1);
        if (TryCopy(text, room))
            End(bytes, room, text.Length, end);
        else
            Careful(bytes, text, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void End(ArrayBufferWriter<byte> bytes, Span<byte> room, int length, char end)
    {
        room[length] = (byte)end;
        bytes.Advance(length + 1);
    }

    /// <summary>A text of ASCII letters, digits and inner spaces needs no care. False for any other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryCopy(ReadOnlySpan<char> text, Span<byte> room)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (!char.IsAsciiLetterOrDigit(text[i]) && (text[i] != ' ' || i == 0))
                return false;
            room[i] = (byte)text[i];
        }

        return true;
    }

    // A semicolon is quoted too: where it is the list separator, a spreadsheet would start a new cell, and a formula, after it.
    private static void Careful(ArrayBufferWriter<byte> bytes, string text, char end)
    {
        text = PlainText.Inert(PlainText.Visible(text));
        if (text.AsSpan().ContainsAny(',', '"', ';'))
            text = $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        Span<byte> room = bytes.GetSpan((3 * text.Length) + 1);
        End(bytes, room, Encoding.UTF8.GetBytes(text, room), end);
    }
}

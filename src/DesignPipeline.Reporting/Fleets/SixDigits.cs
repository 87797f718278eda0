using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>Writes what the format G6 does. The general routine is several times slower, which shows in a million rows.</summary>
internal static class SixDigits
{
    private static ReadOnlySpan<double> Scales => [100_000, 10_000, 1000, 100, 10];

    /// <summary>Returns the length. It may write up to eight bytes for a shorter number.</summary>
    [MethodImpl(EveryRow.Optimised)]
    public static int Write(double value, Span<byte> room)
    {
        if (value is >= 1 and < 100_000)
        {
            // Counted, not branched on, since the processor cannot guess the next value's size.
            int wholeDigits =
                1 + (value >= 10 ? 1 : 0) + (value >= 100 ? 1 : 0) + (value >= 1000 ? 1 : 0) + (value >= 10_000 ? 1 : 0);
            double scaled = value * Scales[wholeDigits - 1],
                rounded = Math.Round(scaled);

            // Next to a tie, the rounding of the product could decide the last digit.
            if (Math.Abs(scaled - rounded) < 0.4999 && rounded < 1_000_000)
            {
                ulong digits = DigitBytes((uint)double.ConvertToIntegerNative<int>(rounded));
                int significant = 8 - (BitOperations.LeadingZeroCount(digits) / 8);
                ulong text = digits | 0x3030_3030_3030,
                    whole = (1UL << (8 * wholeDigits)) - 1;
                text = (text & whole) | ((ulong)'.' << (8 * wholeDigits)) | ((text & ~whole) << 8);
                BinaryPrimitives.WriteUInt64LittleEndian(room, text);
                return significant > wholeDigits ? significant + 1 : wholeDigits;
            }
        }

        return General(value, room);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int General(double value, Span<byte> room)
    {
        value.TryFormat(room, out int length, "G6", CultureInfo.InvariantCulture);
        return length;
    }

    /// <summary>A byte for each of six digits, the first lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong DigitBytes(uint number)
    {
        ulong pairs = (number / 10_000) | ((ulong)(number / 100 % 100) << 16) | ((ulong)(number % 100) << 32);

        // Below 100, times 103 / 1024 rounds down to a tenth, so all three pairs are split at once.
        ulong tens = ((pairs * 103) >> 10) & 0x000F_000F_000F;
        return tens | ((pairs - (10 * tens)) << 8);
    }
}

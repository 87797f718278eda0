using System.Globalization;
using System.Runtime.CompilerServices;
using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>Writes what the format G6 does. The general routine is several times slower, which shows in a million rows.</summary>
internal static class SixDigits
{
    [MethodImpl(EveryRow.Optimised)]
    public static int Write(double value, Span<byte> room)
    {
        int length;
        if (value is >= 1 and < 100_000)
        {
            (int scale, int wholeDigits) = value switch
            {
                < 10 => (100_000, 1),
                < 100 => (10_000, 2),
                < 1000 => (1000, 3),
                < 10_000 => (100, 4),
                _ => (10, 5),
            };
            double scaled = value * scale,
                rounded = Math.Round(scaled);

            // Next to a tie, the rounding of the product could decide the last digit.
            if (Math.Abs(scaled - rounded) < 0.4999 && rounded < 1_000_000)
            {
                uint digits = (uint)rounded;
                int decimals = 6 - wholeDigits;
                for (; decimals > 0 && digits % 10 == 0; decimals--)
                    digits /= 10;

                length = decimals == 0 ? wholeDigits : wholeDigits + 1 + decimals;
                for (int at = length - 1; at >= 0; at--)
                {
                    if (at == wholeDigits)
                        room[at--] = (byte)'.';
                    uint rest = digits / 10;
                    room[at] = (byte)('0' + digits - (10 * rest));
                    digits = rest;
                }

                return length;
            }
        }

        value.TryFormat(room, out length, "G6", CultureInfo.InvariantCulture);
        return length;
    }
}

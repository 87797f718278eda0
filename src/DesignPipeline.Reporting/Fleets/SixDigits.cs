using System.Globalization;

namespace DesignPipeline.Reporting;

/// <summary>Writes what the format G6 does. The general routine is several times slower, which shows in a million rows.</summary>
internal static class SixDigits
{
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
                for (int at = 6; at >= 0; at--)
                {
                    if (at == wholeDigits)
                        room[at--] = (byte)'.';
                    (digits, uint last) = Math.DivRem(digits, 10);
                    room[at] = (byte)('0' + last);
                }

                length = room[..7].TrimEnd((byte)'0').Length;
                return length == wholeDigits + 1 ? wholeDigits : length;
            }
        }

        value.TryFormat(room, out length, "G6", CultureInfo.InvariantCulture);
        return length;
    }
}

using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using DesignPipeline.Formats;

namespace DesignPipeline.Tests;

/// <summary>The loops that spare a run its regular expressions, held to those expressions.</summary>
public sealed class PlainTextShortcutTests
{
    [Fact]
    public void A_phrase_is_split_into_the_words_that_the_expressions_find()
    {
        const string Pieces = "over|Over|ALL|all|water|Line|dead|weight|horse|power|L|O|a|kW|length|m|2|³|%|.|.| | |_|-|(|/|ß|船";
        Gen.OneOfConst(Pieces.Split('|')).Array[0, 9].Select(pieces => string.Concat(pieces)).ForAll(
            text =>
            {
                string joined = Regex.Replace(
                    Regex.Replace(text, @"(?<=\b\p{L})\.", ""),
                    @"(over|water|light|dead|horse)[\s_-]*(all|line|ship|weight|power)",
                    halves => (halves.Groups[1].Value + halves.Groups[2].Value).ToUpperInvariant() + " ",
                    RegexOptions.IgnoreCase
                );
                MatchCollection words = Regex.Matches(
                    joined,
                    @"[\p{L}\p{N}]+?(?:(?<=\p{Ll}{2})(?=\p{Lu})|(?![\p{L}\p{N}]))|%"
                );
                Assert.Equal(words.Select(word => Names.Fold(word.Value)), Spelling.Split(text));
            },
            cases: 5000
        );
    }

    [Fact]
    public void A_plain_number_has_the_value_that_the_general_parser_gives() =>
        Gen.Char["01234567899.."].Array[1, 17].Select(digits => new string(digits)).ForAll(
            number =>
            {
                bool isPlain = number.Length <= 15 && Regex.IsMatch(number, @"^[0-9]*\.?[0-9]+$");
                Assert.Equal(isPlain, NumberText.TryParsePlain(number, DecimalMarks.Point, out double value));
                if (isPlain)
                    Assert.Equal(double.Parse(number, CultureInfo.InvariantCulture), value);
            },
            cases: 5000
        );

    [Fact]
    public void A_plain_number_shows_the_decimal_mark_that_any_number_would() =>
        Gen.Char["0001125.,"].Array[1, 8].Select(digits => new string(digits)).ForAll(
            number =>
            {
                if (NumberText.PlainEvidence(number) is { } shown)
                    Assert.Equal(NumberText.Evidence(number), shown);

                // Two spaces keep a text off the shortcut.
                Assert.Equal(Measurement.Evidence($"{number}  m"), Measurement.Evidence($"{number} m"));
                foreach (DecimalMarks marks in (DecimalMarks[])[DecimalMarks.None, DecimalMarks.Point, DecimalMarks.Comma])
                    Assert.Equal(Measurement.Read($"{number}  kW", marks), Measurement.Read($"{number} kW", marks));
            },
            cases: 5000
        );
}

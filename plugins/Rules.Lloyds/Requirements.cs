namespace DesignPipeline.Rules.Lloyds;

/// <summary>The rules' formulas, as the thesis prints them. Call each one once: it writes its branches into the working.</summary>
internal sealed class Requirements
{
    private readonly Worksheet _sheet;
    private readonly Term _l,
        _b,
        _d,
        _t,
        _k,
        _s,
        _sb,
        _s1,
        _f1,
        _fb,
        _fd;

    private Requirements(Worksheet sheet)
    {
        _sheet = sheet;
        (_l, _b, _d, _t, _k, _s) = (
            sheet[LengthWaterline],
            sheet[Breadth],
            sheet[Depth],
            sheet[Draught],
            sheet[SteelFactor],
            sheet[FrameSpacing]
        );
        if (sheet.Has(BlockCoefficient))
            HullGirder = LongitudinalStrength();

        _sb = sheet.Step("s_b", 470 + _l / 0.6, "mm");
        _s1 = sheet.Step("s_1", Max(_s, _sb), "mm");
        _f1 = sheet.Step("f_1", 1 / (1 + Pow(_s / (1000 * sheet[GirderSpacing]), 2)));
        (_fb, _fd) = (StressFactor("F_B", ModulusAtKeel), StressFactor("F_D", DeckModulus));
    }

    /// <summary>Null without a block coefficient.</summary>
    public (Term WaveMoment, Term LeastModulus)? HullGirder { get; }

    /// <summary>Null after failing the sheet, if the inputs cannot be what was meant.</summary>
    public static Requirements? On(Worksheet sheet)
    {
        string? mistake =
            sheet[FrameSpacing] < 100
                ? $"frame_spacing is {sheet[FrameSpacing]} mm. Give it with its unit, as in '0.5 m'."
            : sheet.Has(FrameDistance) && sheet[FrameDistance] > sheet[Depth]
                ? "frame_deck_distance is more than the depth."
            : null;
        if (mistake is not null)
            sheet.Fail(mistake);
        return mistake is null ? new Requirements(sheet) : null;
    }

    public Term Bottom() =>
        _sheet.Greatest(
            "mm",
            ("t_bottom(a)", 0.001 * _s1 * _f1 * (0.056 * _l + 16.7) * Sqrt(_fb / _k)),
            ("t_bottom(b)", 0.0078 * _s1 * Sqrt(_t * _k / (2.5 - 1.5 * _fb))),
            ("t_bottom(fishing)", FishingFloor)
        );

    /// <summary>The greatest of the three zones: (a) under the gunwale, (b) at mid-depth and (c) above the base.</summary>
    public Term Side() =>
        _sheet.Greatest(
            "mm",
            ("t_side(a i)", 0.00085 * _s1 * _f1 * (0.083 * _l + 10) * Sqrt(_fd / _k)),
            ("t_side(a ii)", 0.0049 * _s1 * Sqrt(_t * _k)),
            ("t_side(b i)", 0.001 * _s1 * (0.059 * _l + 7) * Sqrt(Max(_fb, _fd) / _k)),
            ("t_side(b ii)", 0.0059 * _s1 * Sqrt(_t * _k)),
            ("t_side(c i)", 0.00085 * _s1 * _f1 * (0.083 * _l + 10) * Sqrt(_fb / _k)),
            ("t_side(c ii)", 0.007 * _s1 * Sqrt(_t * _k / (2.5 - 1.5 * _fb))),
            ("t_side(fishing)", FishingFloor)
        );

    public Term Sheerstrake() =>
        _sheet.Greatest(
            "mm",
            ("t_sheer(i)", DeckInBending),
            ("t_sheer(ii)", DeckUnderLoad),
            ("t_sheer(iii)", (6.5 + 0.033 * _l) * Sqrt(_k * _s1 / _sb)),
            ("t_sheer(fishing)", FishingFloor)
        );

    /// <summary>The deck in general, and under the trawl winch, windlass, mast and gallows.</summary>
    public (Term General, Term UnderWinches) Deck()
    {
        Term general = _sheet.Greatest("mm", ("t_deck(a)", DeckInBending), ("t_deck(b)", DeckUnderLoad));
        return (
            general,
            _sheet.Greatest("mm", ("t_winch(local)", 0.04 * Max(_l, 30) + 7.5), ("t_winch(deck)", general))
        );
    }

    public (Term Modulus, Term Inertia) Frame()
    {
        // The thesis caps D_1 at "1.67", a slip for 1.6 T.
        Term h = _sheet[FrameSpan],
            d1 = _sheet.Step("D_1", Min(_d, 1.6 * _t), "m");
        Term c = _sheet.Step("c", d1 / _d);
        Term p = _sheet.Step(
            "P",
            (1.77 * Pow(h, 2) + 0.145 * 0.35 * Pow(d1, 2) + 14.5) * (1 - _sheet[FrameDistance] / (1.4 * _d))
        );

        // The thesis writes D_2 = 2, but its 1.382 needs 6.
        Term c1 = _sheet.Step("C_frame", 0.027 * Max(_d, 6) + 1.22);
        Term z = _sheet.Greatest(
            "cm³",
            ("Z_frame(a)", _s * _k * _t * p * c * 0.001),
            ("Z_frame(b)", 9.1 * _s * _k * d1 * 0.001),
            ("Z_frame(c)", 1.24 * _s * _k * _t * p * c1 * c * 0.001)
        );
        return (z, _sheet.Step("I_frame", 3.2 / _k * Max(h, 2.5) * z, "cm⁴"));
    }

    public (Term Modulus, Term Inertia) Girder()
    {
        Term spacing = _sheet[GirderSpacing],
            le = _sheet[GirderSpan];
        Term z = _sheet.Greatest(
            "cm³",
            ("Z_girder(dry)", 7.75 * _k * spacing * _sheet[GirderHead] * Pow(le, 2)),
            ("Z_girder(tank)", 11.71 * (1.025 * _k) * spacing * _sheet[TankHead] * Pow(le, 2))
        );
        return (z, _sheet.Step("I_girder", 2.5 / _k * le * z, "cm⁴"));
    }

    private Term FishingFloor => 6 + 0.06 * _l;

    private Term DeckInBending => 0.001 * _s1 * _f1 * (0.083 * _l + 10) * Sqrt(_fd / _k);

    private Term DeckUnderLoad => 0.001 * _s1 * Sqrt(_l * _k) + 2.5;

    private (Term, Term) LongitudinalStrength()
    {
        Term c1 = _sheet.Step("C_1", 0.0412 * _l + 4),
            cb = _sheet.Step("C_b'", Max(_sheet[BlockCoefficient], 0.6));

        // Printed with B², but worked, as the modulus is, with B.
        Term wave = _sheet.Step("M_w", 78.5 * c1 * Pow(_l, 2) * _b * (cb + 0.7) * 0.001, "kN m");
        (string, Term) minimum = ("Z_R(a)", c1 * Pow(_l, 2) * _b * (cb + 0.7));
        if (_sheet.Has(StillWaterMoment))
            return (wave, _sheet.Greatest("cm³", minimum, ("Z_R(b)", (_sheet[StillWaterMoment] + wave) / 178 * 1000)));

        _sheet.Note("With no still_water_bending_moment, the least section modulus is that of branch (a) alone.");
        return (wave, _sheet.Greatest("cm³", minimum));
    }

    // Required over actual modulus, with the actual taken as at most 1.5 times the required. Above 1 the section fails its own rule.
    private Term StressFactor(string symbol, Quantity actual)
    {
        if (HullGirder is var (_, required) && _sheet.Has(actual))
            return _sheet.Step(symbol, Min(1, Max(required / _sheet[actual], 2.0 / 3)));

        _sheet.Note(
            "Where a section modulus or the block coefficient is not known, F is taken as 2/3. That holds only if the modulus is 1.5 times the least."
        );
        return _sheet.Step(symbol, 2.0 / 3);
    }
}

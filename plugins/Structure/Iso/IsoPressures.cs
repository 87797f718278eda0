using static DesignPipeline.Structure.IsoInputs;

namespace DesignPipeline.Structure;

/// <summary>The design pressures of ISO 12215-5:2008, clauses 7 and 8, in kN/m².</summary>
internal sealed class IsoPressures
{
    private readonly Worksheet _sheet;
    private readonly bool _isOffshore;
    private readonly Term _lwl,
        _kDC,
        _nCG,
        _pd,
        _pp,
        _pk;

    public IsoPressures(Worksheet sheet)
    {
        _sheet = sheet;
        string category = sheet.Read(DesignCategory);
        _isOffshore = category is "A" or "B";
        _lwl = sheet[LengthWaterline];
        _kDC = sheet.Step("k_DC", category switch { "A" => 1.0, "B" => 0.8, "C" => 0.6, _ => 0.4 });

        Term m = Mass = sheet.In(Displacement, "kg"),
            v = DesignSpeed = sheet.Step("V_design", Max(sheet[Speed], 2.36 * Sqrt(_lwl)), "kn"),
            bc = sheet[ChineBeam],
            beta = Held(sheet[BottomDeadrise], 10, 30);
        Term n = 0.32 * (_lwl / (10 * bc) + 0.084) * (50 - beta) * Pow(v, 2) * Pow(bc, 2) / m;
        _nCG = sheet.Step("n_CG", n > 3 ? Min(Min(n, 0.5 * v / Pow(m, 0.17)), 7) : n);

        _pd = sheet.Step("P_d", 2.4 * Pow(m, 0.33) + 20, "kN/m²");
        _pp = sheet.Step("P_p", 0.1 * m / (_lwl * bc) * (1 + Sqrt(_kDC) * _nCG), "kN/m²");
        _pk = sheet.Step("P_k", 0.35 * _lwl + 14.6, "kN/m²");
    }

    /// <summary>The loaded mass, kg.</summary>
    public Term Mass { get; }

    /// <summary>The speed that the formulas take, kn.</summary>
    public Term DesignSpeed { get; }

    public static Term Held(Term value, double least, double most) => Min(Max(value, least), most);

    /// <param name="member">A panel or a stiffener.</param>
    /// <param name="area">Its design area, m².</param>
    /// <param name="kR">Its factor in the displacement mode. In the planing mode that is 1.</param>
    public Term On(Row member, Term area, Term kR)
    {
        string place = member.Read(Place),
            name = member.Read(Name);
        Term Greatest(params (string Mode, Term Pressure)[] modes) =>
            _sheet.Greatest("kN/m²", [.. modes.Select(each => ($"P({name}: {each.Mode})", each.Pressure))]);
        if (place is Bulkhead or TankBoundary)
            return Greatest(("head", (place == TankBoundary ? 10 : 7) * member[Head]));

        Term ad = _sheet.Step($"A_D({name})", area, "m²");
        Term AreaFactor(string mode, Term factor) =>
            _sheet.Step($"k_AR({name}: {mode})", Held(factor * 0.1 * Pow(Mass, 0.15) / Pow(ad, 0.3), 0.25, 1));
        Term kARd = AreaFactor("displacement", _sheet.Step($"k_R({name})", kR)),
            kARp = AreaFactor("planing", 1);
        if (HouseFactors.TryGetValue(place, out double kSUP))
            return Greatest(("house", _pk * Max(kARd, kARp) * _kDC * kSUP), ("least", 5));

        Term kL = _sheet.Step($"k_L({name})", Lengthwise(member));
        if (place == Deck)
            return Greatest(("deck", _pk * Max(kARd, kARp) * _kDC * kL), ("least", 5));

        Term bottomD = _pd * kARd * _kDC * kL,
            bottomP = _pp * kARp * kL;
        if (place == Bottom)
        {
            Term floor = 0.45 * Pow(Mass, 0.33) + 0.9 * _lwl * _kDC;
            return Greatest(("displacement", bottomD), ("planing", bottomP), ("least", floor));
        }

        Term kZ = _sheet.Step($"k_Z({name})", member.Has(Height) ? 1 - (member[Height] / member[HullTop]) : 1);
        (string, Term) sideD = ("displacement", (_pk + kZ * (_pd - _pk)) * kARd * _kDC * kL),
            sideP = ("planing", (_pk + kZ * (0.25 * _pp - _pk)) * kARp * _kDC * kL),
            least = ("least", 0.9 * _lwl * _kDC);
        return _isOffshore ? Greatest(sideD, sideP, least) : Greatest(bottomD >= bottomP ? sideD : sideP, least);
    }

    private Term Lengthwise(Row member)
    {
        if (member.Find(FromAft) is not { } x)
            return 1;

        Term n = Held(_nCG, 3, 6);
        return Min((1 - 0.167 * n) * (Math.Max(x, 0) / _lwl) / 0.6 + 0.167 * n, 1);
    }
}

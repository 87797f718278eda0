// Weight, buoyancy, load, shear and bending along the hull, then with Lloyd's wave moment. --report draws the diagrams.
DefaultVessel("vessels/black-sea-girder.yaml");

Report.Note(
    "The diagrams depend on each item's aft and fore. In the bundled example those extents are assumed, "
        + "so its moments are not the 461 kN m and 167 kN that Dinçer (1992) reads off his figure.");
Report.Add(Calc("longitudinal-strength"));
Report.Add(Calc("combined-bending", Vessel.Using("lloyds-scantlings")));

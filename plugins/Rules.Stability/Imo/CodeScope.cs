namespace DesignPipeline.Rules;

/// <summary>The vessels that the Code is for. It is widely used on smaller ones, so they still get a verdict.</summary>
internal static class CodeScope
{
    public const string Statement =
        "Decked seagoing fishing vessels of 24 m in length and over. For a smaller vessel the Code is only guidance.";

    public static void NoteIfSmaller(Worksheet sheet)
    {
        if (sheet.Has(LengthOverall) && sheet[LengthOverall] < 24)
        {
            sheet.Note(
                $"At {sheet[LengthOverall]} m this vessel is under the Code's 24 m, so the verdict is only guidance. "
                    + "Its flag's own rules apply."
            );
        }
    }
}

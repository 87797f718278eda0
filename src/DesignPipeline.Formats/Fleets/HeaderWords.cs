namespace DesignPipeline.Formats;

/// <summary>Splits the labels of offset tables into words.</summary>
internal static class HeaderWords
{
    public static string[] Split(string text) => Spelling.Split(text);
}

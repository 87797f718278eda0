namespace DesignPipeline.Engine;

/// <summary>A user's file of words for reading tables, whole, so that a record can keep it.</summary>
internal sealed record StoredWords(string File, string Text);

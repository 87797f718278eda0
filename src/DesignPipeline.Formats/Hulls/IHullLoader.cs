namespace DesignPipeline.Formats;

/// <summary>Makes a closed hull of a hull file, which takes geometry that this project does not have.</summary>
internal interface IHullLoader
{
    /// <summary>The vessel with the hull that it names, if it names one.</summary>
    Vessel Attach(Vessel vessel);
}

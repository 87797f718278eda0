using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace DesignPipeline.Hosting;

/// <summary>What a .dll says about itself, read without loading it or running any of its code.</summary>
/// <param name="Path">The file.</param>
/// <param name="Shared">Those of the <see cref="SharedAssemblies"/> that it was built against, with their versions.</param>
internal sealed record AssemblyFile(string Path, IReadOnlyList<(string Name, Version Version)> Shared)
{
    public bool UsesContract => Shared.Any(each => each.Name == typeof(IMethod).Assembly.GetName().Name);

    /// <exception cref="BadImageFormatException">It is not a library of any kind.</exception>
    public static AssemblyFile Read(string path)
    {
        using FileStream stream = File.OpenRead(path);
        using var image = new PEReader(stream);
        if (image.PEHeaders.PEHeader is null)
            throw new BadImageFormatException();
        if (!image.HasMetadata)
            return new(path, []);

        MetadataReader metadata = image.GetMetadataReader();
        if (!metadata.IsAssembly)
            throw new BadImageFormatException();
        return new(
            path,
            [
                .. from reference in metadata.AssemblyReferences.Select(metadata.GetAssemblyReference)
                let name = metadata.GetString(reference.Name)
                where SharedAssemblies.Find(name) is not null
                select (name, reference.Version),
            ]
        );
    }
}

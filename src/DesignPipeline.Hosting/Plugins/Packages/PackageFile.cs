using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Xml;
using DesignPipeline.Engine;
using NuGet.Frameworks;
using NuGet.Packaging;
using NuGet.Packaging.Core;
using NuGet.Versioning;

namespace DesignPipeline.Hosting;

/// <summary>A .nupkg file, held in memory so that the bytes which were hashed are those that are unpacked.</summary>
internal sealed class PackageFile
{
    public const int MostMegabytes = 200;
    public const int MostUnpackedMegabytes = 500;

    private const int MostFiles = 10_000;
    private const int LargestManifest = 1 << 20;

    private static readonly NuGetFramework Framework = new(
        FrameworkConstants.FrameworkIdentifiers.NetCoreApp,
        new(Environment.Version.Major, Environment.Version.Minor)
    );

    /// <summary>Each file to unpack, by its name in the package, and its name beside the plugin.</summary>
    private readonly (string Entry, string Target)[] _files;

    /// <param name="bytes">The file.</param>
    /// <param name="source">Where it was found, as the lock file gives it.</param>
    /// <param name="name">What messages call it.</param>
    public PackageFile(byte[] bytes, string source, string name)
    {
        Bytes = bytes;
        try
        {
            using var zip = new ZipArchive(new MemoryStream(bytes));
            UnpackedSize = Measure(zip, name);
            using var reader = new PackageArchiveReader(zip);
            PackageIdentity identity = reader.GetIdentity();
            Version = identity.Version ?? throw new InvalidDataException("It has no version.");
            Pin = new(identity.Id, Version.ToNormalizedString(), HashOf(bytes), source);
            if (!LockFile.IsName(Pin.Id) || !LockFile.IsName(Pin.Version))
                throw new InvalidDataException("Its id or version is not one.");

            Dependencies =
            [
                .. NuGetFrameworkUtility.GetNearest(reader.GetPackageDependencies(), Framework)?.Packages ?? [],
            ];
            _files =
            [
                .. FilesToRun([.. zip.Entries.Select(entry => entry.FullName).Where(entry => !entry.EndsWith('/'))]),
            ];
        }
        catch (Exception error)
            when (error
                    is InvalidDataException
                        or PackagingException
                        or XmlException
                        or ArgumentException
                        or FrameworkException
            )
        {
            throw new InputException(
                $"{name} is not a NuGet package, or is damaged. Get it anew, or make it with 'dotnet pack'. ({error.Message})"
            );
        }
    }

    public byte[] Bytes { get; }

    public PinnedPackage Pin { get; }

    public NuGetVersion Version { get; }

    public IReadOnlyList<PackageDependency> Dependencies { get; }

    public long UnpackedSize { get; }

    public static string HashOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <summary>Writes the libraries that suit this machine. A file that is already there stays.</summary>
    public void Unpack(string folder)
    {
        using var zip = new ZipArchive(new MemoryStream(Bytes));
        foreach ((string entry, string target) in _files)
        {
            string path = Path.Combine(folder, target);
            if (File.Exists(path))
                continue;

            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            try
            {
                // Not ExtractToFile, which would take the file's permissions from the package.
                using Stream packed = zip.GetEntry(entry)!.Open();
                using var file = new FileStream(path, FileMode.CreateNew);
                packed.CopyTo(file);
            }
            catch (InvalidDataException error)
            {
                throw new InputException($"{Pin} is damaged. Get it anew. ({error.Message})");
            }
        }
    }

    // No entry yields more than the length that it declares, so these sums are a true bound.
    private static long Measure(ZipArchive zip, string name)
    {
        double size = zip.Entries.Sum(entry => (double)(ulong)entry.Length);
        if (zip.Entries.Count > MostFiles || size > MostUnpackedMegabytes << 20)
        {
            throw new InputException(
                $"{name} is over the limit of {MostFiles} files and {MostUnpackedMegabytes} MB unpacked. Check that it is the right package."
            );
        }

        foreach (ZipArchiveEntry entry in zip.Entries)
        {
            if (LeavesItsFolder(Uri.UnescapeDataString(entry.FullName)))
            {
                throw new InputException(
                    $"{name} holds '{Names.Shorten(entry.FullName)}', which would be written outside its folder. Do not use this package."
                );
            }

            if (entry.Name.EndsWith(".nuspec", StringComparison.OrdinalIgnoreCase) && entry.Length > LargestManifest)
                throw new InvalidDataException("Its .nuspec is over 1 MB.");
        }

        return (long)size;
    }

    // Windows drops the dots and spaces at the end of a name, and a colon names a drive.
    private static bool LeavesItsFolder(string path) =>
        path.Any(c => c is ':' || char.IsControl(c))
        || path.Replace('\\', '/').TrimEnd('/').Split('/').Any(part => part.AsSpan().TrimEnd(". ").IsEmpty);

    /// <summary>This platform's own files, then the portable ones, each for the nearest version of .NET.</summary>
    private static IEnumerable<(string Entry, string Target)> FilesToRun(string[] entries)
    {
        string system =
            OperatingSystem.IsWindows() ? "win"
            : OperatingSystem.IsMacOS() ? "osx"
            : "linux";
        string[] platforms =
        [
            $"{system}-{RuntimeInformation.ProcessArchitecture}",
            system,
            OperatingSystem.IsWindows() ? "any" : "unix",
        ];

        IEnumerable<(string Entry, string Target)> Below(string folder) =>
            from entry in entries
            let path = Uri.UnescapeDataString(entry).Replace('\\', '/')
            where path.StartsWith(folder, StringComparison.OrdinalIgnoreCase)
            select (entry, path[folder.Length..]);

        IEnumerable<(string Entry, string Target)> Nearest(string folder) =>
            NuGetFrameworkUtility.GetNearest(
                Below(folder)
                    .Select(file => file.Target.Split('/'))
                    .Where(parts => parts.Length > 1)
                    .Select(parts => parts[0])
                    .Distinct(),
                Framework,
                NuGetFramework.ParseFolder
            )
                is { } framework
                ? Below($"{folder}{framework}/")
                : [];

        // A source file among them would be taken for a one-file plugin.
        return platforms
            .SelectMany(platform => Nearest($"runtimes/{platform}/lib/").Concat(Below($"runtimes/{platform}/native/")))
            .Concat(Nearest("lib/"))
            .Where(file => file.Target != "_._" && !SourcePlugin.IsOne(file.Target));
    }
}

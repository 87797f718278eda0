using System.Diagnostics;
using System.Text;
using ExcelDataReader;

namespace DesignPipeline.Tests;

/// <summary>Reads workbooks, and has the machine's own LibreOffice work them out.</summary>
internal static class Spreadsheets
{
    public static string Office { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "soffice"))
            .FirstOrDefault(File.Exists);

    public static Dictionary<string, object[][]> Read(byte[] book)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(book));
        var sheets = new Dictionary<string, object[][]>();
        do
        {
            var rows = new List<object[]>();
            while (reader.Read())
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
            sheets.Add(reader.Name, [.. rows]);
        } while (reader.NextResult());
        return sheets;
    }

    /// <summary>Opens and saves them all in one call, since the program is slow to start.</summary>
    public static Dictionary<string, Dictionary<string, object[][]>> Recalculate(Dictionary<string, byte[]> books)
    {
        using var scratch = new Scratch();
        string[] arguments =
        [
            $"-env:UserInstallation={new Uri(scratch.PathOf("profile")).AbsoluteUri}",
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            scratch.PathOf("saved"),
            .. books.Select(book => scratch.Write($"{book.Key}.xlsx", book.Value)),
        ];
        using Process office = Process.Start(new ProcessStartInfo(Office, arguments) { RedirectStandardOutput = true });
        _ = office.StandardOutput.ReadToEndAsync();
        if (!office.WaitForExit(TimeSpan.FromMinutes(10)))
            office.Kill(entireProcessTree: true);
        return books.Keys.ToDictionary(name => name, name => Read(File.ReadAllBytes(scratch.PathOf($"saved/{name}.xlsx"))));
    }
}

public sealed class OfficeFactAttribute : FactAttribute
{
    public OfficeFactAttribute() =>
        Skip = Spreadsheets.Office is null ? "LibreOffice is not on PATH. On Debian, install libreoffice-calc." : null;
}

using System.Text;
using ExcelDataReader;

namespace OcrsDsl.Scenarios;

/// <summary>Opens ExcelDataReader, which parses both workbooks and delimited text.</summary>
internal static class CellReaders
{
    // ExcelDataReader asks for Windows-1252 by number as soon as it is configured.
    static CellReaders() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static IExcelDataReader ForWorkbook(byte[] bytes) => ExcelReaderFactory.CreateReader(new MemoryStream(bytes), Configuration());

    public static IExcelDataReader ForText(string text, char separator)
    {
        var configuration = Configuration();
        configuration.AutodetectSeparators = [separator];
        configuration.AnalyzeInitialCsvRows = 0;
        return ExcelReaderFactory.CreateCsvReader(new MemoryStream(Encoding.UTF8.GetBytes(text)), configuration);
    }

    private static ExcelReaderConfiguration Configuration() => new() { FallbackEncoding = Encoding.UTF8 };
}

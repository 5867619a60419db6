namespace OcrsDsl.Scenarios;

internal static class Latex
{
    /// <summary>Text that LaTeX prints as it stands.</summary>
    public static string Text(string text) => string.Concat(text.Select(Escaped));

    private static string Escaped(char c) =>
        c switch
        {
            '#' or '$' or '%' or '&' or '_' or '{' or '}' => @"\" + c,
            '\\' => @"\textbackslash{}",
            '^' => @"\textasciicircum{}",
            '~' => @"\textasciitilde{}",
            '<' => @"\textless{}",
            '>' => @"\textgreater{}",
            _ when char.IsControl(c) => " ",
            _ => c.ToString(),
        };
}

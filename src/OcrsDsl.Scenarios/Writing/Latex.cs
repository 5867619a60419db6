namespace OcrsDsl.Scenarios;

internal static class Latex
{
    /// <summary>Text that LaTeX prints as it stands.</summary>
    public static string Text(string text) =>
        string.Concat(
            text.Select(c =>
                c switch
                {
                    '#' or '$' or '%' or '&' or '_' or '{' or '}' => "\\" + c,
                    '\\' => "\\textbackslash{}",
                    '^' => "\\textasciicircum{}",
                    '~' => "\\textasciitilde{}",
                    '<' => "\\textless{}",
                    '>' => "\\textgreater{}",
                    _ => char.IsControl(c) ? " " : c.ToString(),
                }
            )
        );
}

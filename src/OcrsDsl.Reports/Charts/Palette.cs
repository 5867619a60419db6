using OcrsDsl.Scenarios;
using OxyPlot;

namespace OcrsDsl.Reports;

/// <summary>The colours of the charts. The greys are those of the style sheet.</summary>
internal static class Palette
{
    public static readonly OxyColor Blue = OxyColor.Parse("#0072B2");
    public static readonly OxyColor Orange = OxyColor.Parse("#E69F00");
    public static readonly OxyColor Green = OxyColor.Parse("#009E73");
    public static readonly OxyColor Pink = OxyColor.Parse("#CC79A7");
    public static readonly OxyColor Sky = OxyColor.Parse("#56B4E9");
    public static readonly OxyColor Vermilion = OxyColor.Parse("#D55E00");
    public static readonly OxyColor Indigo = OxyColor.Parse("#332288");
    public static readonly OxyColor Olive = OxyColor.Parse("#999933");

    public static readonly OxyColor Ink = OxyColor.Parse("#1F2933");
    public static readonly OxyColor Dark = OxyColor.Parse("#59646F");
    public static readonly OxyColor Grey = OxyColor.Parse("#9AA5B1");
    public static readonly OxyColor Pale = OxyColor.Parse("#D3D9DF");
    public static readonly OxyColor Gridline = OxyColor.Parse("#E4E8EC");

    /// <summary>After Okabe and Ito: readers with any common colour blindness can tell these apart.</summary>
    public static readonly IReadOnlyList<OxyColor> Distinct = [Blue, Orange, Green, Pink, Sky, Vermilion, Indigo, Olive];

    /// <summary>A method has the same colour in every chart. Hindsight has that of the first, which it is under another name.</summary>
    public static OxyColor OfMethod(string method) => Distinct[Math.Max(0, Array.IndexOf(Experiment.AllMethods, method))];
}

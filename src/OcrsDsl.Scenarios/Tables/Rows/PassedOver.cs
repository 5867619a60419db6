namespace OcrsDsl.Scenarios;

/// <summary>Why a row below a table's header gave no value.</summary>
internal enum PassedOver
{
    NotChosen,
    Total,
    Note,
    RepeatedHeader,
    NoValue,
    SamePort,
    BeforeHorizon,
    AfterHorizon,
    NotPast,
    OtherSeason,
    Unknown,
}

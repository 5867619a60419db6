namespace OcrsDsl.Scenarios;

/// <summary>The kinds of fault in files. An id is never reused for another meaning. Their messages are in the Messages folder.</summary>
internal sealed record FaultKind(string Id, string Title, bool IsError = true)
{
    public static readonly FaultKind Unreadable = new("OCRS0101", "A file cannot be read");
    public static readonly FaultKind Syntax = new("OCRS0102", "The YAML is malformed");
    public static readonly FaultKind PastLimit = new("OCRS0103", "The input is past a stated limit");
    public static readonly FaultKind UnknownFormat = new("OCRS0104", "The format version is not known");
    public static readonly FaultKind ExtendsCircle = new("OCRS0105", "Files extend each other in a circle");

    public static readonly FaultKind UnknownKey = new("OCRS0110", "A key is not known here");
    public static readonly FaultKind MissingKey = new("OCRS0111", "A required key is missing");
    public static readonly FaultKind Repeated = new("OCRS0112", "Something is given twice");
    public static readonly FaultKind WrongShape = new("OCRS0113", "A value is of the wrong kind");
    public static readonly FaultKind NotANumber = new("OCRS0114", "A number is needed");
    public static readonly FaultKind OutOfRange = new("OCRS0115", "A number is outside its range");
    public static readonly FaultKind WrongLength = new("OCRS0116", "A list does not have one value for each period or season");
    public static readonly FaultKind AmbiguousNumber = new("OCRS0117", "A number can be read in two ways");
    public static readonly FaultKind AmbiguousDate = new("OCRS0118", "A date can be read in two ways");

    public static readonly FaultKind UnknownName = new("OCRS0120", "A port or group is not known");
    public static readonly FaultKind Grouping = new("OCRS0121", "A port is in no group, or in two");
    public static readonly FaultKind NoSuchLane = new("OCRS0122", "A value is given for a lane that does not exist");
    public static readonly FaultKind LaneLacksValue = new("OCRS0123", "A lane lacks a cost, a reverse cost or a price");

    public static readonly FaultKind TableLayout = new("OCRS0130", "A table's layout is not clear");

    public static readonly FaultKind UnknownRule = new("OCRS0140", "A rule is not known");
    public static readonly FaultKind RuleParameter = new("OCRS0141", "A rule's parameter is missing or misspelt");

    public static readonly FaultKind NoStock = new("OCRS0150", "There are no containers", IsError: false);
    public static readonly FaultKind NoDemand = new("OCRS0151", "A fixed price kills all demand, or there is none", IsError: false);
    public static readonly FaultKind ShortHorizon = new(
        "OCRS0152",
        "The horizon is shorter than a rental or the review period",
        IsError: false
    );
    public static readonly FaultKind Assumed = new("OCRS0153", "A file was read under a stated assumption", IsError: false);

    public static readonly FaultKind NoGoingPrice = new("OCRS0154", "A history has no going price", IsError: false);
    public static readonly FaultKind NotByType = new("OCRS0160", "A quantity in containers is stated once for several types");
    public static readonly FaultKind NotCommon = new("OCRS0161", "A type changes what all types have in common");
    public static readonly FaultKind Seasons = new("OCRS0162", "The seasons do not divide the horizon");
    public static readonly FaultKind DemandCurve = new("OCRS0163", "A going price has no usable headroom or elasticity");
    public static readonly FaultKind Adjustment = new("OCRS0164", "An entry of 'adjust' cannot be applied");
    public static readonly FaultKind NoFit = new("OCRS0165", "A history cannot show how demand answers to price");

    public Fault At(Place place, string message)
    {
        if (place.Sheet is { } sheet)
        {
            message += $" (On the sheet {Wording.Quote(sheet)}.)";
        }

        return new(Id, IsError, place, message);
    }

    public ScenarioException Exception(Place place, string message) => new([At(place, message)]);
}

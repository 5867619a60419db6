using OcrsDsl.Pins;

if (args is not [("record" or "check") and var action, var checkout, var packages, var tool, .. var folders] || folders.Length == 0)
{
    Console.Error.WriteLine("Usage: record|check CHECKOUT PACKAGES OCRS PIN...    (scripts/pins.sh calls this)");
    return 2;
}

var build = new Build(Path.GetFullPath(checkout), Path.GetFullPath(packages), Path.GetFullPath(tool));
var broken = 0;
foreach (var pin in folders.Select(folder => new Pin(Path.GetFullPath(folder))))
{
    if (action == "record")
    {
        pin.Record(build);
    }

    var promises = pin.Promises();
    var breaches = pin.Check(build);
    breaches.ForEach(breach => Console.Error.WriteLine($"{pin.Name}: {breach}"));
    Console.WriteLine($"{pin.Name}: {promises.Count} promises, {breaches.Count} broken");
    broken += breaches.Count;
}

return broken == 0 ? 0 : 1;

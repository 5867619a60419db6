using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace OcrsDsl.Walls;

/// <summary>What one project lets another use: all that is public, and the internals that it names.</summary>
internal sealed class Door(HashSet<string> internals)
{
    private readonly ConcurrentDictionary<string, bool> used = new();

    /// <summary>The internals that the door names and nothing has used.</summary>
    public IEnumerable<string> Unused => internals.Where(name => !used.ContainsKey(name)).OrderBy(name => name, StringComparer.Ordinal);

    /// <summary>The door to a visitor in a Doors.txt: the names from its [heading] to the next. Null if it has no heading.</summary>
    public static Door? Find(string doors, string visitor)
    {
        var lines = doors.Split('\n').Select(line => line.Trim()).Where(line => !line.StartsWith("#", StringComparison.Ordinal));
        var fromHeading = lines.SkipWhile(line => line != $"[{visitor}]").ToList();
        if (fromHeading.Count == 0)
        {
            return null;
        }

        var section = fromHeading.Skip(1).TakeWhile(line => !line.StartsWith("[", StringComparison.Ordinal));
        return new([.. section.SelectMany(line => line.Split([' '], StringSplitOptions.RemoveEmptyEntries))]);
    }

    /// <summary>
    /// What a door must name for a symbol to be used: its type if that is internal, Type.Member for an internal member
    /// of a public type, and null if it is public.
    /// </summary>
    public static string? NameNeededFor(ISymbol symbol)
    {
        var type = symbol;
        var member = symbol;
        while (type.ContainingType is { } outer)
        {
            member = type;
            type = outer;
        }

        if (type.DeclaredAccessibility != Accessibility.Public)
        {
            return type.Name;
        }

        var isConstructor = member is IMethodSymbol { MethodKind: MethodKind.Constructor };
        var name = isConstructor ? "new" : member.Name;
        return member.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedAndInternal ? $"{type.Name}.{name}" : null;
    }

    public bool Admits(string name)
    {
        used[name] = true;
        return internals.Contains(name);
    }
}

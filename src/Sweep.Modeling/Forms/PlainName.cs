namespace Sweep.Modeling.Forms;

/// <summary>Names that are safe as a column, as a variable of a formula and as a file, on any system.</summary>
internal static class PlainName
{
    public const string Mend = "Use up to 64 letters, digits and `_`, starting with a letter.";

    public static bool Is(string name) =>
        name.Length is > 0 and <= 64 && !char.IsDigit(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '_');
}

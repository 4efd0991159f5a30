namespace PdeNotebooks;

/// <summary>An imperfect joint in a line, across which u falls by the resistance times the flux.</summary>
/// <param name="X">Its place.</param>
/// <param name="Resistance">For a unit of area, as a thickness ÷ conductivity is.</param>
internal sealed record LineContact(double X, double Resistance);

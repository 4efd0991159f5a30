namespace PdeNotebooks;

/// <summary>A part of a curved domain's outline, from corner to corner, along which the same places hold.</summary>
/// <param name="Points">They have the domain on their left.</param>
/// <param name="Kind">For each place that the problem names, 1 if it holds here and 0 if not.</param>
internal sealed record Arc(Location[] Points, string Kind)
{
    public IEnumerable<Segment> Segments => Segment.Along(Points);

    public Border Border { get; } = new(Points, new(Left: 1, Right: 0));

    /// <summary>The outward normal, if it is straight.</summary>
    public Location? Normal { get; } = NormalOf(Points);

    /// <summary>Its centre is half-way along, and its axis is the nearest to the normal there.</summary>
    public Face Face
    {
        get
        {
            var middle = Border.Middle;
            int axis = Math.Abs(middle.Normal.X) > Math.Abs(middle.Normal.Y) ? 0 : 1;
            return new(axis, Math.Sign(middle.Normal[axis]), middle.Middle) { Arc = this };
        }
    }

    public override string ToString() => Border.ToString();

    private static Location? NormalOf(Location[] points)
    {
        var chord = new Segment(points[0], points[^1]);
        if (chord.Length == 0 || points.Any(point => chord.DistanceTo(point) > Require.Rounding * chord.Length))
        {
            return null;
        }
        int axis = chord.NormalAxis;
        return axis < 0 ? chord.Normal : default(Location).With(axis, Math.Sign(chord.Normal[axis]));
    }
}

/// <summary>The outline of a curved domain, cut wherever the place of a condition begins or ends.</summary>
internal sealed class CurvedBoundary
{
    private readonly Region region;
    private readonly List<Place> places;
    private readonly List<(Level Curve, bool IsStraight, Area Within)> tests;
    private readonly Dictionary<Segment, Face> faceOfPiece = [];
    private readonly List<Location[]> limits;

    public CurvedBoundary(Region region, CurvedShape shape, IEnumerable<(int Position, Place Place)> named)
    {
        var all = named.Where(each => each.Place.Variable is not (null or Vocabulary.Time)).ToList();
        (this.region, places) = (region, all.ConvertAll(each => each.Place));
        tests =
        [
            .. from each in all
            let curve = shape.Between(each.Place.Subject, each.Place.Value!, each.Position)
            select (curve, curve.IsStraight, shape.AreaOf(each.Place.Bounds.SelectMany(shape.LevelsOf), region.Ranges)),
        ];
        limits = [.. tests.SelectMany(test => test.Within.Paths)];

        var arcs =
            places.Count == 0
                ? region.Paths.Select(path => new Arc(path, ""))
                : Overlay
                    .Joined([.. Pieces().Select(piece => (piece, KindOf(piece)))])
                    .Select(path => new Arc(path.Points, path.Kind));
        Faces = [.. arcs.Select(arc => arc.Face)];
    }

    /// <summary>One for each arc.</summary>
    public IReadOnlyList<Face> Faces { get; }

    public bool Includes(Place place, Arc arc) =>
        arc.Kind[places.FindIndex(each => ReferenceEquals(each, place))] == '1';

    /// <summary>The face that a piece of the outline belongs to.</summary>
    public Face FaceOf(Segment piece)
    {
        if (Faces is [var only])
        {
            return only;
        }
        lock (faceOfPiece)
        {
            if (faceOfPiece.Count == 0)
            {
                foreach (var (own, face) in Faces.SelectMany(face => face.Arc!.Segments.Select(own => (own, face))))
                {
                    faceOfPiece[own] = face;
                }
            }
            return faceOfPiece.TryGetValue(piece, out var known)
                ? known
                : faceOfPiece[piece] = Faces.MinBy(face => face.Arc!.Segments.Min(own => own.DistanceTo(piece.Middle)));
        }
    }

    /// <summary>A face as the edge of a standard problem.</summary>
    public Edge EdgeOf(Face face) =>
        Edge.Picked(
            $"{face.Arc}",
            piece => ReferenceEquals(FaceOf(piece).Arc, face.Arc),
            face == Faces[0] ? limits : []
        );

    private IEnumerable<Segment> Pieces()
    {
        if (limits.Count == 0)
        {
            return region.Paths.SelectMany(Segment.Along);
        }
        var overlay = new Overlay([.. region.Paths, .. limits], region.Ranges);
        return overlay
            .Pieces()
            .Where(piece => region.Covers(piece.Beside(-overlay.Aside)) && !region.Covers(piece.Beside(overlay.Aside)));
    }

    // Where two curves touch, a piece may be near both. It belongs to the one that its ends lie on.
    private string KindOf(Segment piece)
    {
        double exact = Require.Rounding * Math.Max(region.Width, region.Height) + 1e-6 * region.Slack;
        double[] gaps =
        [
            .. from test in tests
            let atEnds = Math.Max(Gap(test.Curve, piece, piece.From), Gap(test.Curve, piece, piece.To))
            let allowed = test.IsStraight ? exact : 2 * region.Slack
            let isNear = atEnds <= allowed
                && Gap(test.Curve, piece, piece.Middle, unknown: double.PositiveInfinity) <= allowed
            select isNear ? atEnds : double.NaN,
        ];
        double least = gaps.Where(double.IsFinite).DefaultIfEmpty().Min();
        bool Holds(int k) => gaps[k] <= 2 * least + exact && tests[k].Within.Covers(piece.Beside(-exact));
        return string.Concat(tests.Select((_, k) => Holds(k) ? '1' : '0'));
    }

    // How far a curve is from a point, across a piece. A root may have no value at the very end of its curve.
    private double Gap(Level curve, Segment piece, Location point, double unknown = 0)
    {
        double step = 5 * region.Slack,
            here = curve.At(point),
            gap = here == 0 ? 0 : step * Math.Abs(here / (curve.At(point - step * piece.Normal) - here));
        return double.IsNaN(gap) ? unknown : gap;
    }
}

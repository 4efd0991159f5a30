namespace PdeNotebooks;

/// <summary>Sorts the numbers from 0 into groups, as pairs of them are joined.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    /// <summary>The number that stands for the group of this one.</summary>
    public int GroupOf(int member)
    {
        while (parents[member] != member)
        {
            parents[member] = parents[parents[member]];
            member = parents[member];
        }
        return member;
    }

    public void Join(int first, int second) => parents[GroupOf(first)] = GroupOf(second);
}

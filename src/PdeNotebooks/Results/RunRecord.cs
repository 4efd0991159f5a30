namespace PdeNotebooks;

/// <summary>What a run leaves behind: its plan, the states that were kept, and what was noticed on the way.</summary>
internal sealed record RunRecord(RunPlan Plan, Trajectory Trajectory, List<string> Warnings, bool IsStable, long Cost);

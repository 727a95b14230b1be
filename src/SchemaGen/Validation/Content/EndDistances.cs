using SchemaGen.Schemas.Planning;

namespace SchemaGen.Validation.Content;

/// <summary>
/// Finds how few children lead from each state of an automaton to an end, by a breadth-first walk backwards.
/// </summary>
internal static class EndDistances
{
    /// <summary>Indexed by state; <see cref="int.MaxValue"/> where no end can be reached.</summary>
    public static int[] Of(ContentPosition[] positions, StateSet accepting)
    {
        int[] distances = [.. Enumerable.Repeat(int.MaxValue, positions.Length + 1)];

        // Ranges overlap, so each state points on towards the next that is not yet reached, and
        // is passed only about once.
        int[] onward = [.. Enumerable.Range(0, positions.Length + 2)];
        var reached = new Queue<int>();
        Reach(accepting, 0);
        while (reached.TryDequeue(out int state))
        {
            if (state > 0)
                Reach(positions[state - 1].After, distances[state] + 1);
        }

        return distances;

        void Reach(StateSet states, int distance)
        {
            for (int i = 0; i < states.Bounds.Length; i += 2)
            {
                for (int state = Unreached(states.Bounds[i]); state <= states.Bounds[i + 1]; state = Unreached(state))
                {
                    (distances[state], onward[state]) = (distance, state + 1);
                    reached.Enqueue(state);
                }
            }
        }

        int Unreached(int state)
        {
            while (onward[state] != state)
                state = onward[state] = onward[onward[state]];
            return state;
        }
    }
}

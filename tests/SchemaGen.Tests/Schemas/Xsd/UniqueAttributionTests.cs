using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Tests.Schemas.Xsd;

public class UniqueAttributionTests
{
    private const string Globals = "<xs:element name='head'/><xs:element name='member' substitutionGroup='head'/>";

    [Theory]
    [InlineData("seq(a? a)")]
    [InlineData("choice(seq(a b) seq(a c))")]
    [InlineData("seq(a{1,2} a)")]
    [InlineData("seq(a a?){2}")]
    [InlineData("all(a a)")]
    [InlineData("seq(any:##any? a)")]
    [InlineData("choice(any:##other any:urn:x)")]
    [InlineData("choice(@head @member)")]
    [InlineData("seq(choice(a{2,3} b){3} b)")]
    [InlineData("seq(a{999999,1000000} a)")]
    public void Two_particles_for_one_element_are_refused(string model) => Assert.Equal("cos-nonambig", Load(model).OnlyError().Rule);

    [Theory]
    [InlineData("seq(a a?)")]
    [InlineData("seq(a{1000000} a)")]
    [InlineData("seq(a* b?)*")]
    [InlineData("seq(seq(a b?){2} a)")]
    [InlineData("seq(choice(a{2,3} b){2} b)")]
    [InlineData("seq(any:##other* a)")]
    [InlineData("seq(a{0} a)")]
    public void Counts_and_namespaces_can_tell_particles_apart(string model) => Load(model).Clean();

    [Fact]
    public void It_can_be_lowered_to_a_warning()
    {
        var result = Schema.Load(Type("seq(a? a)"), new() { AmbiguousContent = XmlDiagnosticSeverity.Warning });

        Assert.NotNull(result.Model);
        Assert.Equal(XmlDiagnosticSeverity.Warning, Assert.Single(result.Diagnostics).Severity);
    }

    [Fact]
    public void An_ambiguity_is_reported_once_for_a_type_and_its_extensions() => Schema.Load(Type("seq(a? a)") + """
        <xs:complexType name="U"><xs:complexContent><xs:extension base="T">
          <xs:sequence><xs:element name="b"/></xs:sequence>
        </xs:extension></xs:complexContent></xs:complexType>
        """).OnlyError();

    [Fact]
    public void The_verdict_is_that_of_the_unrolled_automaton()
    {
        var random = new Random(1);
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        string Items(int depth) => string.Join(' ', Enumerable.Range(0, random.Next(1, 3)).Select(_ => Item(depth)));
        string Item(int depth) => (depth == 0 || random.Next(3) == 0 ? Pick("a", "b", "c", "d") : $"{Pick("seq", "choice")}({Items(depth - 1)})")
            + Pick("", "", "?", "*", "+", "{2}", "{2}", "{3}", "{1,2}", "{2,3}");

        for (int i = 0; i < 3000; i++)
        {
            string model = $"seq({Item(3)} {Item(0)})";
            var result = Schema.Load(Type(model), new() { AmbiguousContent = XmlDiagnosticSeverity.Warning });
            Assert.True(new UnrolledAutomaton(result.Model.Complex("T").Particle).IsAmbiguous() == result.Diagnostics.Count > 0, model);
        }
    }

    private static string Type(string model) => $"<xs:complexType name='T'>{ContentModel.ToXsd(model)}</xs:complexType>";

    private static SchemaGen.Schemas.Xsd.XsdLoadResult Load(string model) => Schema.Load(Globals + Type(model));

    /// <summary>The test of Structures appendix H: unroll the counts, determinise over particles, and look for two edges with one name.</summary>
    private sealed class UnrolledAutomaton(Particle model)
    {
        private readonly List<List<(Particle Label, int Target)>> _edges = [];

        public bool IsAmbiguous()
        {
            Add(model, NewState());
            var seen = new HashSet<string>();
            var pending = new Stack<int[]>([[0]]);
            while (pending.TryPop(out int[] kernel))
            {
                var states = new List<int>(kernel);
                for (int i = 0; i < states.Count; i++)
                    states.AddRange([.. _edges[states[i]].Where(edge => edge.Label is null).Select(edge => edge.Target).Except(states)]);
                var moves = states.SelectMany(state => _edges[state]).Where(edge => edge.Label is not null).GroupBy(edge => edge.Label).ToList();
                if (moves.DistinctBy(move => ((ElementDeclaration)move.Key.Term).Name).Count() < moves.Count)
                    return true;
                var kernels = moves.Select(move => move.Select(edge => edge.Target).Distinct().Order().ToArray());
                foreach (int[] next in kernels.Where(next => seen.Add(string.Join(',', next))))
                    pending.Push(next);
            }

            return false;
        }

        private int NewState()
        {
            _edges.Add([]);
            return _edges.Count - 1;
        }

        private int Link(int from, int to, Particle label = null)
        {
            _edges[from].Add((label, to));
            return to;
        }

        private int Add(Particle particle, int state)
        {
            int end = NewState();
            for (int round = 0; round < particle.MinOccurs; round++)
                state = AddOnce(particle, state);
            if (particle.MaxOccurs == Particle.Unbounded)
            {
                state = Link(state, NewState());
                return Link(Link(AddOnce(particle, state), state), end);
            }

            for (int round = particle.MinOccurs; round < particle.MaxOccurs; round++)
            {
                Link(state, end);
                state = AddOnce(particle, state);
            }

            return Link(state, end);
        }

        private int AddOnce(Particle particle, int state)
        {
            if (particle.Term is not ModelGroup group)
                return Link(state, NewState(), particle);
            if (group.Compositor == Compositor.Sequence)
                return group.Particles.Aggregate(state, (from, child) => Add(child, from));
            int end = NewState();
            foreach (var child in group.Particles)
                Link(Add(child, state), end);
            return end;
        }
    }
}

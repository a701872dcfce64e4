package io.kingpost.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kingpost.input.BadInput;
import io.kingpost.input.Documents;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class SolverPropertiesTest {
  private static final double TOLERANCE = 1e-8;

  @Property(seed = "1")
  void loadsSuperpose(@ForAll long seed) {
    RandomFrames frames = new RandomFrames(seed, 2);
    Solution first = solved(frames, frames.stable());
    Solution second = solved(frames, first.model());
    List<Load> both = new ArrayList<>(first.model().loads());
    second.model().loads().forEach(load -> both.add(load.times(-2.5)));
    Results.assertAgree(
        Results.of(Solver.solve(first.model().withLoads(both))),
        query -> first.value(query) - 2.5 * second.value(query),
        TOLERANCE);
  }

  @Property(seed = "2")
  void aForceAndACoupleDoEqualWorkOnEachOther(@ForAll long seed) {
    RandomFrames frames = new RandomFrames(seed, 2);
    Model model = frames.stable();
    Place here = anywhere(frames, model);
    Place there = anywhere(frames, model);
    Solution pushed = Solver.solve(model.withLoads(List.of(new Load.Force(here, 0, 1))));
    Solution turned = Solver.solve(model.withLoads(List.of(new Load.Moment(there, 1))));
    double rotation = pushed.value(new Query(Query.Kind.RZ, there, Side.UNSAID));
    assertThat(turned.value(new Query(Query.Kind.UY, here, Side.UNSAID)))
        .isCloseTo(rotation, within(TOLERANCE * (1e-3 + Math.abs(rotation))));
  }

  @Property(seed = "3")
  void turningTheWholeModelTurnsItsResults(@ForAll long seed) {
    RandomFrames frames = new RandomFrames(seed, 2);
    Model model = frames.stable();
    List<Support> alikeInEveryDirection =
        model.supports().values().stream()
            .map(s -> new Support(s.node(), s.type(), s.angle(), s.kx(), s.kx(), s.kr()))
            .toList();
    Solution upright =
        solved(
            frames,
            Model.of(model.nodes(), model.members().values(), alikeInEveryDirection, List.of()));
    double degrees = 360 * frames.random.nextDouble();
    Solution turned = Solver.solve(Changes.turned(upright.model(), degrees));
    Results.assertAgree(
        Results.of(upright),
        query ->
            switch (query.kind()) {
              case RX -> turnedBack(turned, query, Query.Kind.RX, Query.Kind.RY, degrees).x();
              case RY -> turnedBack(turned, query, Query.Kind.RX, Query.Kind.RY, degrees).y();
              case UX -> turnedBack(turned, query, Query.Kind.UX, Query.Kind.UY, degrees).x();
              case UY -> turnedBack(turned, query, Query.Kind.UX, Query.Kind.UY, degrees).y();
              default -> turned.value(query);
            },
        TOLERANCE);
  }

  @Property(seed = "4")
  void reversingMembersChangesOnlyTheSignOfM(@ForAll long seed) {
    RandomFrames frames = new RandomFrames(seed, 2);
    Solution solution = solved(frames, frames.stable());
    Model model = solution.model();
    Solution reversed = Solver.solve(Changes.shuffled(Changes.reversed(model), frames.random));
    Results.assertAgree(
        Results.of(solution),
        query -> {
          if (!(query.place() instanceof Place.OnMember on)) {
            return reversed.value(query);
          }
          double at = model.length(model.member(on.member())) - on.at();
          double value = reversed.value(Query.onMember(query.kind(), on.member(), at, Side.UNSAID));
          return query.kind() == Query.Kind.M ? -value : value;
        },
        TOLERANCE);
  }

  @Property(seed = "5")
  void splittingAMemberChangesNothing(@ForAll long seed) {
    RandomFrames frames = new RandomFrames(seed, 2);
    Solution whole = solved(frames, frames.stable());
    Member member = frames.any(List.copyOf(whole.model().members().values()));
    double share = frames.any(List.of(0.001, 0.25, 0.4, 0.7, 0.9999));
    double cut = share * whole.model().length(member);
    Solution split = Solver.solve(Changes.split(whole.model(), member, share));
    assertThat(split.stability()).isEqualTo(whole.stability());
    Results.assertAgree(
        Results.of(whole),
        query ->
            split.value(
                query.place() instanceof Place.OnMember on
                        && on.member().equals(member.name())
                        && on.at() > cut
                    ? Query.onMember(query.kind(), "rest", on.at() - cut, Side.UNSAID)
                    : query),
        TOLERANCE);
  }

  @Property(seed = "6")
  void itDoesNotMatterWhichMemberCarriesAHinge(@ForAll long seed) {
    RandomFrames frames = new RandomFrames(seed, 2);
    Model frame = frames.stable();
    Model model = Changes.split(frame, frames.any(List.copyOf(frame.members().values())), 0.5);
    Model onBoth = hingedAtCut(model, true, true);
    Model loaded = onBoth.withLoads(frames.forces(onBoth));
    for (boolean first : new boolean[] {true, false}) {
      Model onOne = hingedAtCut(loaded, first, !first);
      assertThat(Stability.of(onOne)).isEqualTo(Stability.of(loaded));
      Solver.solveIfStable(loaded)
          .ifPresent(
              both -> Results.assertAgree(Results.of(both), Solver.solve(onOne)::value, TOLERANCE));
    }
  }

  @Property(seed = "7", tries = 400)
  void stabilityDoesNotDependOnHowAModelIsWritten(@ForAll long seed) {
    RandomFrames frames = new RandomFrames(seed, 2);
    Model model = frames.assembly(0.8);
    Model turned = Changes.turned(Changes.reversed(model), 360 * frames.random.nextDouble());
    Model other =
        Changes.inUnits(Changes.shuffled(turned, frames.random), frames.any(List.of(1e-3, 1e3)), 1);
    assertThat(Stability.of(other)).isEqualTo(Stability.of(model));
  }

  @Property(seed = "8")
  void aWrittenModelReadsBackWithTheSameResults(@ForAll long seed) {
    RandomFrames frames = new RandomFrames(seed, 2);
    Solution solution = solved(frames, frames.stable());
    Model read =
        ModelJson.read(Documents.parse("m.json", ModelJson.write(solution.model()).toString()));
    assertThat(read.members()).isEqualTo(solution.model().members());
    assertThat(read.supports()).isEqualTo(solution.model().supports());
    Results.assertAgree(Results.of(solution), Solver.solve(read)::value, TOLERANCE);
  }

  /** With settlements and temperatures, unless rigid members cannot follow them. */
  private static Solution solved(RandomFrames frames, Model structure) {
    try {
      return Solver.solve(structure.withLoads(frames.everything(structure)));
    } catch (BadInput refused) {
      assertThat(refused).hasMessageContaining("infinite");
      return Solver.solve(structure.withLoads(frames.forces(structure)));
    }
  }

  private static Place anywhere(RandomFrames frames, Model model) {
    Member member = frames.any(List.copyOf(model.members().values()));
    return new Place.OnMember(member.name(), frames.random.nextInt(6) * model.length(member) / 5);
  }

  private static Point turnedBack(
      Solution solution, Query query, Query.Kind x, Query.Kind y, double degrees) {
    Point vector =
        new Point(
            solution.value(new Query(x, query.place(), query.side())),
            solution.value(new Query(y, query.place(), query.side())));
    return Changes.turned(vector, -degrees);
  }

  private static Model hingedAtCut(Model model, boolean before, boolean after) {
    return Changes.withMembers(
        model,
        member ->
            member.withHinges(
                member.from().equals("cut") ? after : member.hingedStart(),
                member.to().equals("cut") ? before : member.hingedEnd()));
  }
}

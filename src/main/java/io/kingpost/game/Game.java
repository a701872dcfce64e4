package io.kingpost.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of a session: the fold of its events, and nothing else. Not thread-safe. */
public final class Game {
  private final Event.Created created;
  private final Roster roster = new Roster();
  private final List<Pool> pools = new ArrayList<>();
  private final List<Round> rounds = new ArrayList<>();
  private final Set<Setting> settings = EnumSet.noneOf(Setting.class);
  private final Steering steering = new Steering();
  private Plan plan;
  private final Review review;
  private Phase phase = Phase.LOBBY;
  private View view = View.SOLUTION;
  private int revealed;
  private int rankedSeats;
  private @Nullable String address;
  private @Nullable Standings standings;
  private @Nullable List<Leader> leaders;
  private @Nullable Standings previousStandings;
  private @Nullable Map<String, TeamLeader> teamLeaders;
  private Interval interval = new Interval(1);

  private Game(Event.Created created) {
    this.created = created;
    plan = created.plan();
    review = new Review(this, created.plan().due());
    settings.addAll(created.plan().settings());
  }

  /** Folds a log from its first event. */
  public static Game of(List<Event> events) {
    Game game = new Game((Event.Created) events.get(0));
    events.stream().skip(1).forEach(game::apply);
    return game;
  }

  public void apply(Event event) {
    review.apply(event);
    if (event instanceof Event.Answered answered) {
      round(answered.round()).add(answered);
    } else if (event instanceof ReviewEvent) {
      rank();
    } else if (event instanceof Event.Joined joined) {
      roster.add(joined);
    } else if (event instanceof RosterEvent change) {
      roster.apply(change);
      recount();
    } else if (event instanceof AutoRunEvent step) {
      interval().apply(step);
    } else if (event instanceof Event.Prepared prepared) {
      pools.add(prepared.pool());
    } else if (event instanceof Event.Opened opened) {
      int index = opened.round() - 1;
      rounds.forEach(earlier -> earlier.pool().pack());
      rounds.add(
          new Round(opened.round(), plan().questions().get(index), pools.get(index), opened.at()));
      phase = Phase.OPEN;
      view = View.SOLUTION;
    } else if (event instanceof RoundEvent steered) {
      steering.apply(steered, this);
    } else if (event instanceof Event.Resumed resumed) {
      round(resumed.round()).putBack(resumed.lostMillis());
    } else if (event instanceof Event.Closed) {
      phase = Phase.CLOSED;
    } else if (event instanceof Event.Revealed) {
      phase = Phase.REVEALED;
      rank();
    } else if (event instanceof Event.Shown shown) {
      view = shown.view();
    } else if (event instanceof Event.AddressChosen chosen) {
      address = chosen.url();
    } else if (event instanceof Event.Switched switched) {
      if (switched.setting() == Setting.AUTO_RUN) {
        interval = new Interval(opened() + 1);
      }
      settings.remove(switched.setting());
      if (switched.on()) {
        settings.add(switched.setting());
      }
    } else if (event instanceof Event.MoveOffered offer) {
      roster.add(offer);
    } else if (event instanceof Event.Moved moved) {
      roster.move(moved);
    } else if (event instanceof Event.Ended) {
      phase = Phase.ENDED;
      rank();
    } else {
      throw new IllegalArgumentException("Out of place in a log: " + event.getClass());
    }
  }

  public String pin() {
    return created.pin();
  }

  public String stageKey() {
    return created.stageKey();
  }

  /** The plan, with the questions that the host has put in and without those left out. */
  public Plan plan() {
    return plan;
  }

  public Steering steering() {
    return steering;
  }

  /** The settings that are on now. */
  public Set<Setting> settings() {
    return Collections.unmodifiableSet(settings);
  }

  public boolean has(Setting setting) {
    return settings.contains(setting);
  }

  public Roster roster() {
    return roster;
  }

  /** The wait before the next round. */
  public Interval interval() {
    if (interval.round() != opened() + 1) {
      interval = new Interval(opened() + 1);
    }
    return interval;
  }

  public Phase phase() {
    return isReview() && phase != Phase.ENDED ? Phase.REVIEWING : phase;
  }

  /**
   * Whether students go at their own pace. A round then opens when the first of them reaches it,
   * and counts as revealed from then on, though each sees its key only after answering.
   */
  public boolean isReview() {
    return plan().mode() == Mode.REVIEW;
  }

  public Review review() {
    return review;
  }

  public View view() {
    return view;
  }

  /** The join address that the host chose. */
  public Optional<String> address() {
    return Optional.ofNullable(address);
  }

  /** How many rounds have their problems. */
  public int prepared() {
    return pools.size();
  }

  /** How many rounds have been opened, which is the number of the present one. */
  public int opened() {
    return rounds.size();
  }

  /** How many rounds have been revealed. */
  public int revealed() {
    return revealed;
  }

  /** The problems of a round that has been prepared. */
  public Pool pool(int round) {
    return pools.get(round - 1);
  }

  /** A round that has been opened. */
  public Round round(int number) {
    return rounds.get(number - 1);
  }

  /** The standings that players may know: those of the revealed rounds. */
  public Standings standings() {
    if (standings == null) {
      standings =
          new Standings(roster.seats().subList(0, rankedSeats), rounds.subList(0, revealed));
    }
    return standings;
  }

  /** The same seats' standings one round earlier. */
  public Standings previousStandings() {
    if (previousStandings == null) {
      previousStandings =
          new Standings(
              roster.seats().subList(0, rankedSeats), rounds.subList(0, Math.max(0, revealed - 1)));
    }
    return previousStandings;
  }

  /** Every team by its name, best first by revealed points. */
  public Map<String, TeamLeader> teamLeaders() {
    if (teamLeaders == null) {
      teamLeaders = TeamLeader.all(this);
    }
    return teamLeaders;
  }

  /** The top of the standings. */
  public List<Leader> leaders() {
    if (leaders == null) {
      leaders = Leader.top(this);
    }
    return leaders;
  }

  /** Works out the standings over the rounds up to this one, revealed or not. */
  public Standings standingsAfter(int round) {
    return new Standings(roster.seats(), rounds.subList(0, round));
  }

  void reopen(long at) {
    round(opened()).reopen(at);
    phase = Phase.OPEN;
  }

  void insert(int round, Plan.Question question, Pool pool) {
    plan = plan.edited(questions -> questions.add(round - 1, question));
    pools.add(round - 1, pool);
  }

  void drop(int round) {
    plan = plan.edited(questions -> questions.remove(round - 1));
    if (round <= pools.size()) {
      pools.remove(round - 1);
    }
  }

  private void rank() {
    revealed = rounds.size();
    rankedSeats = roster.seats().size();
    recount();
  }

  /** Forgets the standings, which are worked out again when they are wanted. */
  void recount() {
    previousStandings = null;
    teamLeaders = null;
    standings = null;
    leaders = null;
  }
}

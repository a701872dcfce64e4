package io.kingpost.server.rooms;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.game.AutoRun;
import io.kingpost.game.AutoRunEvent;
import io.kingpost.game.Event;
import io.kingpost.game.Game;
import io.kingpost.game.Phase;
import io.kingpost.game.RosterEvent;
import io.kingpost.game.Round;
import io.kingpost.game.RoundEvent;
import io.kingpost.game.Seat;
import io.kingpost.game.Setting;
import io.kingpost.game.Standings;
import io.kingpost.problems.Problem;
import io.kingpost.problems.ProblemJson;
import io.kingpost.server.protocol.Frame;
import io.kingpost.server.protocol.Message;
import io.kingpost.server.protocol.People;
import io.kingpost.text.Lang;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What one session's players on this node are told. No join or answer is told to another player.
 */
final class PlayerFeed {
  /** A seat may be open in a few tabs, and a dead socket lingers; beyond that the oldest goes. */
  private static final int SOCKETS_PER_SEAT = 4;

  /**
   * A smaller room encodes its problems in a few milliseconds when they are needed, and keeps none.
   */
  private static final int LARGE_ROOM = 100;

  private static final class Player {
    final Client client;
    final Seat seat;
    final Lang lang;
    int sawRound;

    Player(Client client, Seat seat, Lang lang) {
      this.client = client;
      this.seat = seat;
      this.lang = lang;
    }
  }

  private final Game game;
  private final Executor background;
  private final Map<Client, Player> players = new LinkedHashMap<>();
  private final Map<Integer, List<Client>> bySeat = new HashMap<>();
  private final Set<Lang> langs = EnumSet.noneOf(Lang.class);
  private final Map<Integer, Sheets> sheets = new HashMap<>();
  private final IdentityHashMap<Frame, Frame> questions = new IdentityHashMap<>();
  private final ClassResult classResult;
  private int encodedAhead;

  PlayerFeed(Game game, Executor background) {
    this.game = game;
    this.background = background;
    classResult = new ClassResult(game);
  }

  int size() {
    return players.size();
  }

  /** Welcomes a client to its seat, and tells it the present state. */
  void add(Client client, Seat seat, Lang lang, long now) {
    Player player = new Player(client, seat, lang);
    players.put(client, player);
    langs.add(lang);
    List<Client> sockets = bySeat.computeIfAbsent(seat.number(), unused -> new ArrayList<>(1));
    sockets.add(client);
    if (sockets.size() > SOCKETS_PER_SEAT) {
      dismiss(sockets.get(0));
    }
    client.send(
        new Message.Joined(
            seat.player(),
            seat.name(),
            seat.team(),
            game.plan().title().in(lang),
            game.plan().questions().size(),
            now));
    if (game.isReview()) {
      ReviewFeed.resume(game, client, seat.number(), lang);
    } else if (game.opened() > game.revealed()) {
      resumeRound(player);
    } else if (game.revealed() > 0) {
      sendResult(player);
    }
    if (game.phase() == Phase.ENDED) {
      sendEnded(player, ending());
    } else if (AutoRun.isOn(game)) {
      client.send(PeopleViews.cue(game, seat.number()));
    }
    encodeAhead();
  }

  void remove(Client client) {
    Player player = players.remove(client);
    if (player != null) {
      List<Client> sockets = requireNonNull(bySeat.get(player.seat.number()));
      sockets.remove(client);
      if (sockets.isEmpty()) {
        bySeat.remove(player.seat.number());
      }
    }
  }

  void on(Event event) {
    classResult.on(event);
    if (event instanceof Event.Opened opened && !game.isReview()) {
      sheets.keySet().removeIf(round -> round < opened.round());
      questions.clear();
      everyone(this::sendQuestion);
    } else if (event instanceof Event.Resumed) {
      sendDeadlines();
    } else if (event instanceof RoundEvent steered) {
      onSteering(steered);
    } else if (event instanceof Event.Switched it
        && it.setting() == Setting.CHANGE_ANSWERS
        && !game.isReview()) {
      questions.clear();
      tellEveryone(new Message.Changeable(it.on()));
    } else if (event instanceof Event.Closed closed) {
      Frame frame = new Message.Closed(closed.round()).frame();
      everyone(
          player -> {
            if (hadMoreToSend(player)) {
              player.client.send(frame);
            }
          });
    } else if (event instanceof Event.Revealed) {
      questions.clear();
      everyone(this::sendResult);
    } else if (event instanceof Event.Ended) {
      Frame ended = ending();
      everyone(player -> sendEnded(player, ended));
    } else if (event instanceof Event.Moved moved) {
      turnOut(moved.seat(), new Message.Moved());
    } else if (event instanceof RosterEvent.Removed removed) {
      turnOut(removed.seat(), new People.Removed(removed.banned()));
    } else if (event instanceof RosterEvent change) {
      Seat seat = game.roster().seats().get(change.seat());
      at(seat.number())
          .forEach(client -> client.send(new People.Changed(seat.name(), seat.team())));
    } else if (event instanceof AutoRunEvent.Readied readied) {
      at(readied.seat()).forEach(client -> client.send(PeopleViews.cue(game, readied.seat())));
    } else if (event instanceof AutoRunEvent.Cued
        || (event instanceof Event.Switched switched && switched.setting() == Setting.AUTO_RUN)) {
      everyone(player -> player.client.send(PeopleViews.cue(game, player.seat.number())));
    } else if (event instanceof Event.Prepared) {
      encodeAhead();
    }
  }

  private void onSteering(RoundEvent event) {
    if (event instanceof RoundEvent.Paused || event instanceof RoundEvent.TimeAdded) {
      sendDeadlines();
    } else if (event instanceof RoundEvent.ExtraTimeGiven given && game.phase() == Phase.OPEN) {
      atSeat(given.seat(), player -> player.client.send(RoundNews.deadline(game, given.seat())));
    } else if (event instanceof RoundEvent.Discussed discussed) {
      tellEveryone(new Message.Discuss(discussed.round()));
    } else if (event instanceof RoundEvent.Reopened) {
      questions.clear();
      everyone(this::resumeRound);
    } else if (event instanceof RoundEvent.Inserted || event instanceof RoundEvent.Dropped) {
      sheets.keySet().removeIf(round -> round > game.opened());
      questions.clear();
      encodedAhead = 0;
    } else if (event instanceof RoundEvent.Accepted accepted && game.phase() == Phase.REVEALED) {
      atSeat(accepted.seat(), this::sendResult);
    } else if (event instanceof RoundEvent.Voided && game.phase() == Phase.REVEALED) {
      everyone(this::sendResult);
    }
  }

  private void sendDeadlines() {
    questions.clear();
    everyone(player -> player.client.send(RoundNews.deadline(game, player.seat.number())));
  }

  private boolean hadMoreToSend(Player player) {
    return !present().hasVoted(player.seat.number()) || game.has(Setting.CHANGE_ANSWERS);
  }

  private void tellEveryone(Message message) {
    Frame frame = message.frame();
    everyone(player -> player.client.send(frame));
  }

  private void atSeat(int seat, Consumer<Player> action) {
    at(seat).forEach(client -> action.accept(requireNonNull(players.get(client))));
  }

  /** In a large room, gets the next round's frames ready away from the event loop. */
  void encodeAhead() {
    if (game.isReview()) {
      return;
    }
    int next = game.opened() + 1;
    if (players.size() >= LARGE_ROOM && next > encodedAhead && next <= game.prepared()) {
      encodedAhead = next;
      Sheets coming = sheetsOf(next);
      Set<Lang> used = Set.copyOf(langs);
      background.execute(() -> coming.encodeAll(used));
    }
    if (players.size() >= Rehearsal.WORTHWHILE_PLAYERS
        && game.phase() == Phase.LOBBY
        && game.prepared() > 0) {
      Rehearsal.once(game.plan(), game.pool(1), background);
    }
  }

  private void resumeRound(Player player) {
    sendQuestion(player);
    Event.Answered answer = present().answerOf(player.seat.number());
    if (answer != null) {
      player.client.send(
          new Message.Saved(
              answer.round(),
              answer.id(),
              answer.given(),
              present().hasVoted(answer.seat()) ? null : true));
    }
    if (game.phase() == Phase.CLOSED && hadMoreToSend(player)) {
      player.client.send(new Message.Closed(game.opened()));
    }
    if (RoundNews.discussing(game)) {
      player.client.send(new Message.Discuss(game.opened()));
    }
  }

  private void sendQuestion(Player player) {
    Round round = present();
    Frame problem = sheetOf(player).question();
    player.sawRound = round.number();
    int extra = game.steering().extraPercent(player.seat.number());
    Function<Frame, Frame> headed =
        body ->
            new Message.Question(
                    round.number(),
                    round.question().title().in(player.lang),
                    round.seconds(extra),
                    round.deadline(extra))
                .frame()
                .with(RoundNews.forQuestion(game, round))
                .with(body);
    player.client.send(
        players.size() < LARGE_ROOM || extra > 0
            ? headed.apply(problem)
            : questions.computeIfAbsent(problem, headed));
  }

  private void sendResult(Player player) {
    Round round = present();
    int seat = player.seat.number();
    Event.Answered answer = round.answerOf(seat);
    ObjectNode unseen = null;
    if (player.sawRound != round.number()) {
      Problem problem = round.pool().problem(round.pool().variantOf(seat));
      unseen =
          ProblemJson.question(problem, player.lang)
              .put("title", round.question().title().in(player.lang));
    }
    Message result =
        new Message.Result(
            round.number(),
            answer == null ? 0 : answer.credit(),
            round.pointsOf(seat),
            game.standings().totalOf(seat),
            RoundNews.publicRank(game, seat),
            game.roster().size(),
            answer == null ? List.of() : Remarks.mistakes(answer, round.pool()),
            answer == null ? null : answer.given(),
            answer == null ? Map.of() : answer.credits(),
            answer == null ? Map.of() : Remarks.of(answer, round.pool(), player.lang),
            unseen);
    player.client.send(
        result
            .frame()
            .with(RoundNews.forResult(game, round, seat))
            .with(PeopleViews.progress(game, seat))
            .with(classResult.frame())
            .with(sheetOf(player).solution()));
  }

  private Frame ending() {
    return PeopleViews.withTeams(new Message.Ended(RoundNews.publicLeaders(game)), game, false);
  }

  private void sendEnded(Player player, Frame ended) {
    int seat = player.seat.number();
    Standings standings = game.standings();
    player.client.send(
        ended
            .with(PeopleViews.progress(game, seat))
            .with(
                Frame.of(
                    new Message.Placing(
                        standings.totalOf(seat),
                        RoundNews.publicRank(game, seat),
                        game.roster().size()))));
  }

  private List<Client> at(int seat) {
    return List.copyOf(bySeat.getOrDefault(seat, List.of()));
  }

  private void turnOut(int seat, Message why) {
    for (Client client : at(seat)) {
      client.send(why);
      dismiss(client);
    }
  }

  private void dismiss(Client client) {
    remove(client);
    client.close();
  }

  /** Goes over a copy, as sending to a slow client removes it. */
  private void everyone(Consumer<Player> action) {
    new ArrayList<>(players.values()).forEach(action);
  }

  private Round present() {
    return game.round(game.opened());
  }

  private Sheets.Sheet sheetOf(Player player) {
    Sheets present = sheetsOf(game.opened());
    int seat = player.seat.number();
    return players.size() < LARGE_ROOM
        ? present.once(seat, player.lang)
        : present.of(seat, player.lang);
  }

  private Sheets sheetsOf(int round) {
    return sheets.computeIfAbsent(round, unused -> new Sheets(game.pool(round)));
  }
}

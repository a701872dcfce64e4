package io.kingpost.server.protocol;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.game.Command;
import io.kingpost.game.Refusal;
import io.kingpost.game.Setting;
import io.kingpost.game.View;
import io.kingpost.input.BadInput;
import io.kingpost.text.Lang;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A client's message as read.
 *
 * @param id the message's {@code id}, which a refusal repeats
 */
public record Envelope(Request request, @Nullable JsonNode id) {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_FIELD_LENGTH = 200;
  private static final int MIN_SECRET_LENGTH = 16;
  private static final Pattern SEPARATORS = Pattern.compile("[\\s-]");
  private static final ObjectMapper JSON =
      new ObjectMapper(
              JsonFactory.builder()
                  .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Reads any text. What is wrong with it comes back as {@link Request.Malformed}. */
  public static Envelope read(String text) {
    JsonNode json;
    try {
      json = JSON.readTree(text);
    } catch (JsonProcessingException e) {
      return malformed("a message is one JSON object, nested " + MAX_DEPTH + " deep at most");
    }
    JsonNode given = json.path("id");
    JsonNode id =
        (given.isTextual() || given.isNumber()) && given.asText().length() <= MAX_FIELD_LENGTH
            ? given
            : null;
    try {
      return new Envelope(request(json, id), id);
    } catch (BadInput e) {
      return new Envelope(malformed(requireNonNull(e.getMessage())).request(), id);
    }
  }

  public static Envelope malformed(String cause) {
    return new Envelope(
        new Request.Malformed(
            Refusal.of(
                Refusal.Code.BAD_MESSAGE, "Bad message: " + cause + ".", "消息有误：" + cause + "。")),
        null);
  }

  private static Request request(JsonNode json, @Nullable JsonNode id) {
    if (!json.isObject()) {
      throw new BadInput("a message is one JSON object");
    }
    return switch (text(json, "type")) {
      case "answer" -> answer(json, id);
      case "next" -> new ReviewRequest.Next();
      case "practise" -> new ReviewRequest.Practise(round(json));
      case "summary" -> new ReviewRequest.Summary();
      case "recall" -> new ReviewRequest.Recall(round(json));
      case "due" -> ReviewRequest.ofDue(json.path("due"));
      case "ping" ->
          new Request.Ping(json.path("sent").isNumber() ? json.path("sent") : JSON.nullNode());
      case "join" -> join(json);
      case "knock" -> new Request.Knock(pin(json), lang(json));
      case "ready" -> new Request.Ready(round(json));
      case "rename", "assign", "remove", "ban", "unban" ->
          new Request.Control(RosterRequests.read(json));
      case "host" -> new Request.Host(text(json, "session"), token(json), lang(json));
      case "stage" -> new Request.Stage(text(json, "session"), text(json, "key"), lang(json));
      case "open" -> new Request.Control(new Command.Open(round(json)));
      case "close" -> new Request.Control(new Command.Close(round(json)));
      case "reveal" -> new Request.Control(new Command.Reveal(round(json)));
      case "show" -> new Request.Control(new Command.Show(round(json), view(json)));
      case "pause", "add-time", "discuss", "vote-again", "skip", "drop", "ask-again" ->
          RoundRequests.read(text(json, "type"), json);
      case "end" -> new Request.Control(new Command.End());
      case "address" -> new Request.Control(new Command.ChooseAddress(text(json, "url")));
      case "set" ->
          new Request.Control(
              new Command.Switch(
                  Setting.withWord(oneOf(json, "setting", Setting.words())), flag(json, "on")));
      case "move" -> new Request.Move(text(json, "player"));
      default -> new Request.Unknown();
    };
  }

  private static Request answer(JsonNode json, @Nullable JsonNode id) {
    if (id == null) {
      throw new BadInput(
          "id must be a number, or text of at most " + MAX_FIELD_LENGTH + " characters");
    }
    if (!(json.path("parts") instanceof ObjectNode parts)) {
      throw new BadInput("parts must be an object that maps part ids to answers");
    }
    return ReviewRequest.ofAttempt(
        new Request.Answer(id, round(json), parts), json.path("attempt"));
  }

  private static Request join(JsonNode json) {
    String secret = text(json, "secret");
    if (secret.length() < MIN_SECRET_LENGTH) {
      throw new BadInput("secret must have at least " + MIN_SECRET_LENGTH + " characters");
    }
    return new Request.Join(
        pin(json),
        json.hasNonNull("name") ? text(json, "name") : null,
        json.hasNonNull("team") ? text(json, "team") : null,
        json.hasNonNull("studentNumber") ? digits(json, "studentNumber") : null,
        secret,
        json.hasNonNull("seat") ? code(text(json, "seat")) : null,
        lang(json));
  }

  private static String pin(JsonNode json) {
    return code(digits(json, "pin"));
  }

  /** Text that a program may well send as a number. */
  private static String digits(JsonNode json, String field) {
    return json.path(field).isIntegralNumber() ? json.path(field).asText() : text(json, field);
  }

  /** A code as people type it: in groups, in lower case or in full-width digits. */
  private static String code(String typed) {
    return SEPARATORS
        .matcher(Normalizer.normalize(typed, Normalizer.Form.NFKC))
        .replaceAll("")
        .toUpperCase(Locale.ROOT);
  }

  private static View view(JsonNode json) {
    return new View(
        oneOf(json, "view", View.PANELS),
        json.hasNonNull("diagram") ? oneOf(json, "diagram", View.DIAGRAMS) : null,
        json.hasNonNull("step") ? step(json.path("step")) : null);
  }

  private static int step(JsonNode step) {
    if (!step.canConvertToExactIntegral() || !step.canConvertToInt() || step.intValue() < 0) {
      throw new BadInput("step must be a whole number from 0");
    }
    return step.intValue();
  }

  static String oneOf(JsonNode json, String field, List<String> words) {
    String word = text(json, field);
    if (!words.contains(word)) {
      throw new BadInput(field + " must be one of " + String.join(", ", words));
    }
    return word;
  }

  static boolean flag(JsonNode json, String field) {
    if (!json.path(field).isBoolean()) {
      throw new BadInput(field + " must be true or false");
    }
    return json.path(field).booleanValue();
  }

  static int round(JsonNode json) {
    JsonNode round = json.path("round");
    if (!round.canConvertToExactIntegral() || !round.canConvertToInt() || round.intValue() < 1) {
      throw new BadInput("round must be a whole number from 1");
    }
    return round.intValue();
  }

  private static @Nullable String token(JsonNode json) {
    return json.hasNonNull("token") ? json.path("token").asText() : null;
  }

  private static @Nullable Lang lang(JsonNode json) {
    return json.path("lang").isTextual() ? Lang.of(text(json, "lang")).orElse(null) : null;
  }

  static String text(JsonNode json, String field) {
    JsonNode value = json.path(field);
    if (!value.isTextual() || value.textValue().length() > MAX_FIELD_LENGTH) {
      throw new BadInput(field + " must be text of at most " + MAX_FIELD_LENGTH + " characters");
    }
    return value.textValue();
  }
}

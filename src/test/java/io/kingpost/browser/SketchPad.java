package io.kingpost.browser;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.util.Locale;

/** The input of one diagram on a phone. */
record SketchPad(Locator part) {
  private static final int MOVES = 3;
  private static final int REST_MILLIS = 120;

  static SketchPad of(PhonePage phone, String id) {
    return new SketchPad(phone.page().locator("[data-part='" + id + "']"));
  }

  Locator ordinates() {
    return part.locator("[role=slider]");
  }

  /** The diamonds in the middle of the spans. */
  Locator bends() {
    return part.locator(".bend");
  }

  Locator field() {
    return part.locator("input");
  }

  SketchPad tap(String key) {
    part.locator(".sketch-key." + key).tap();
    return this;
  }

  /** Types the chosen ordinate, with the sign key for a negative one. */
  SketchPad type(double value) {
    field().fill(String.format(Locale.ROOT, "%.2f", Math.abs(value)));
    return value < 0 ? tap("sign") : this;
  }

  /** Drags with a finger, through the browser's own handling of touch and scrolling. */
  SketchPad drag(Locator grip, double right, double down) {
    part.locator(".sketch").evaluate("pad => pad.scrollIntoView({block: 'center'})");
    BoundingBox box = grip.boundingBox();
    double x = box.x + box.width / 2;
    double y = box.y + box.height / 2;
    CDPSession screen = part.page().context().newCDPSession(part.page());
    touch(screen, "touchStart", x, y);
    for (int move = 1; move <= MOVES; move++) {
      touch(screen, "touchMove", x + right * move / MOVES, y + down * move / MOVES);
    }
    // A finger that lifts in motion starts a fling, which would swallow the next tap.
    part.page().waitForTimeout(REST_MILLIS);
    touch(screen, "touchMove", x + right, y + down);
    part.page().waitForTimeout(REST_MILLIS);
    touch(screen, "touchEnd", x + right, y + down);
    screen.detach();
    return this;
  }

  private static void touch(CDPSession screen, String type, double x, double y) {
    JsonObject finger = new JsonObject();
    finger.addProperty("x", x);
    finger.addProperty("y", y);
    JsonArray fingers = new JsonArray();
    if (!type.equals("touchEnd")) {
      fingers.add(finger);
    }
    JsonObject event = new JsonObject();
    event.addProperty("type", type);
    event.add("touchPoints", fingers);
    screen.send("Input.dispatchTouchEvent", event);
  }
}

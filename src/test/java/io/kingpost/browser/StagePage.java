package io.kingpost.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;

/** What is on the wall. */
record StagePage(Page page) {
  /** The link in the QR code. */
  String joinUrl() {
    return page.locator(".qr").getAttribute("aria-label");
  }

  Locator pin() {
    return page.locator(".pin");
  }

  Locator names() {
    return page.locator(".names li");
  }

  Locator answered() {
    return page.locator(".answered b");
  }

  Locator timer() {
    return page.locator("[role=timer]");
  }

  /** The structure, or the diagram that is switched on. */
  Locator figure() {
    return page.locator(".plate .figure").last();
  }

  /** The keys and the steps of the worked example. */
  Locator answers() {
    return page.locator(".key, .steps li");
  }

  /** How many were right in every part. */
  Locator allRight() {
    return page.locator(".verdicts .good b");
  }

  Locator chosenDiagram() {
    return page.locator(".segments [aria-pressed=true]");
  }

  Locator leaders() {
    return page.locator(".leaderboard .name");
  }

  Locator podium(int place) {
    return page.locator(".podium .place-" + place + " bdi");
  }

  Locator banner() {
    return page.locator(".banner");
  }

  void press(String key) {
    page.keyboard().press(key);
  }
}

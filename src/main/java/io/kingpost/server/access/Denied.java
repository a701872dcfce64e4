package io.kingpost.server.access;

import io.kingpost.text.Lang;

/** A refusal to do with an account, with its HTTP status and its reason in both languages. */
public final class Denied extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final String en;
  private final String zh;
  private final long waitSeconds;

  public Denied(int status, String en, String zh) {
    this(status, en, zh, 0);
  }

  private Denied(int status, String en, String zh, long waitSeconds) {
    super(en, null, false, false);
    this.status = status;
    this.en = en;
    this.zh = zh;
    this.waitSeconds = waitSeconds;
  }

  static Denied throttled(long millis) {
    long seconds = (millis + 999) / 1000;
    return new Denied(
        429,
        "Too many wrong passwords for this account. Try again in " + seconds + " s.",
        "该账号密码错误次数过多，请在 " + seconds + " 秒后重试。",
        seconds);
  }

  static Denied busy() {
    return new Denied(
        429, "Many people are signing in. Try again in a moment.", "正在登录的人较多，请稍后重试。", 5);
  }

  static Denied badLink() {
    return new Denied(401, "That link is wrong, used or expired.", "这个链接有误、已使用或已过期。");
  }

  static Denied usernameTaken() {
    return new Denied(409, "That username is taken.", "该用户名已被使用。");
  }

  public int status() {
    return status;
  }

  public String reason(Lang lang) {
    return lang == Lang.ZH ? zh : en;
  }

  /** How long to wait before trying again, or 0 if waiting will not help. */
  public long waitSeconds() {
    return waitSeconds;
  }
}

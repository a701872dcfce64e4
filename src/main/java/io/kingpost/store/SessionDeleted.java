package io.kingpost.store;

import java.sql.SQLException;

/** Why a session's log cannot be read or claimed: it has been deleted. That is final. */
public final class SessionDeleted extends SQLException {
  private static final long serialVersionUID = 1;

  SessionDeleted(String session) {
    super("No session has the id " + session);
  }
}

package dev.samovar.dashboard.model;

/** Why an AI service did not classify a page. */
public enum Fallback {
  /** The extension may not reach the service's host. */
  NO_PERMISSION,
  /** The network or the host is down. */
  UNREACHABLE,
  TIMEOUT,
  /** The key was not accepted. */
  UNAUTHORIZED,
  /** The service does not allow this caller: its origin, region or organisation. */
  FORBIDDEN,
  RATE_LIMITED,
  /** The account's credit or spending cap is used up. */
  OUT_OF_CREDIT,
  SERVER_ERROR,
  /** The service found fault with the request, most often the model's name. */
  BAD_REQUEST,
  /** The model declined to answer. */
  REFUSED,
  CUT_OFF,
  INVALID_REPLY,
  UNKNOWN_PROJECT
}

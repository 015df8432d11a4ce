package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.ImportReport;
import dev.samovar.dashboard.ui.Formats;

/** Puts what an import found in the user's language. */
final class Wording {
  private Wording() {}

  static String of(ImportException failure) {
    String detail = String.valueOf(failure.getMessage());
    return switch (failure.problem) {
      case EMPTY -> Messages.transferEmpty();
      case TOO_LARGE -> Messages.transferTooLarge(detail);
      case TOO_MANY_LINKS -> Messages.transferTooManyLinks(Formats.number(Importer.MAX_LINKS));
      case TOO_MANY_PROJECTS -> Messages.transferTooManyProjects(detail);
      case ARCHIVE -> Messages.transferArchive();
      case NOT_TEXT -> Messages.transferNotText();
      case WRONG_ENCODING -> Messages.transferWrongEncoding(detail);
      case NOT_BOOKMARKS -> Messages.transferNotBookmarks();
      case CUT_SHORT -> Messages.transferCutShort(detail);
      case NO_ADDRESS_COLUMN -> Messages.transferNoAddressColumn();
      case UNCLOSED_QUOTE -> Messages.transferUnclosedQuote(detail);
      case TOO_MANY_CELLS -> Messages.transferTooManyCells(detail);
      case BROKEN_JSON -> Messages.transferBrokenJson(detail);
      case FOREIGN_JSON -> Messages.transferForeignJson();
      case NEWER_BACKUP -> Messages.transferNewerBackup(detail);
      case DAMAGED_BACKUP -> Messages.transferDamagedBackup(detail);
    };
  }

  static String of(Remark.Kind kind) {
    return switch (kind) {
      case NOT_A_WEB_ADDRESS -> Messages.transferNotAWebAddress();
      case UNKNOWN_COLUMN -> Messages.transferUnknownColumn();
      case SHORTENED -> Messages.transferShortened();
      case TOO_MANY_TAGS -> Messages.transferTooManyTags();
      case UNREADABLE_RATING -> Messages.transferUnreadableRating();
      case UNREADABLE_DATE -> Messages.transferUnreadableDate();
      case AMBIGUOUS_DATE -> Messages.transferAmbiguousDate();
    };
  }

  static String of(ImportReport report) {
    return Messages.transferCounts(
        Formats.number(report.resources()),
        Formats.number(report.projects()),
        Formats.number(report.repeats()));
  }
}

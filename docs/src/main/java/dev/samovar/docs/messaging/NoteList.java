package dev.samovar.docs.messaging;

import java.util.ArrayList;
import java.util.List;

final class NoteList implements Notes {
  private final List<Note> notes = new ArrayList<>();

  @Override
  public int save(Note note) throws AlreadySaved {
    if (notes.contains(note)) {
      throw new AlreadySaved(notes.indexOf(note));
    }
    notes.add(note);
    return notes.size() - 1;
  }

  @Override
  public List<Note> search(String text) {
    return notes.stream().filter(note -> note.title().contains(text)).toList();
  }
}

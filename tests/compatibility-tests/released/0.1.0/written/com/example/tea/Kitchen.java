package com.example.tea;

import dev.samovar.entry.Offscreen;

@Offscreen
public final class Kitchen {
  private Kitchen() {}

  public static void main(String[] args) {
    Shop_AssistantRpc.serve(() -> "kitchen");
  }
}

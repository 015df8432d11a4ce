package dev.samovar.suspender;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AllowListTest {
  private final AllowList list = new AllowList(List.of("tea.example", "mail.work.example"));

  @Test
  void aSiteCoversItsSubdomainsAndNoLookAlike() {
    assertThat(list.covers("tea.example")).isTrue();
    assertThat(list.covers("shop.tea.example")).isTrue();
    assertThat(list.covers("icetea.example")).isFalse();
    assertThat(list.covers("work.example")).isFalse();
  }

  @Test
  void noSiteIsListedUnderAnother() {
    assertThat(list.with("shop.tea.example")).isEqualTo(list);
    assertThat(list.with("work.example").sites()).containsExactly("tea.example", "work.example");
  }

  @Test
  void removingAHostRemovesWhatCoversIt() {
    assertThat(list.without("shop.tea.example").sites()).containsExactly("mail.work.example");
  }
}

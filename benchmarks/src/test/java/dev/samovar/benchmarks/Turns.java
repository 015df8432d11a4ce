package dev.samovar.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Takes samples in turns, in a seeded random order, so that drift and noise hit all alike.
 *
 * @param warmUp the number of rounds whose samples are dropped
 */
record Turns(int warmUp, int rounds) {

  <T> List<Samples> take(List<T> contenders, ToDoubleFunction<T> sample) {
    List<List<Double>> values = new ArrayList<>();
    contenders.forEach(contender -> values.add(new ArrayList<>()));
    List<Integer> order = new ArrayList<>(IntStream.range(0, contenders.size()).boxed().toList());
    Random random = new Random(1);
    for (int round = -warmUp; round < rounds; round++) {
      Collections.shuffle(order, random);
      for (int index : order) {
        double value = sample.applyAsDouble(contenders.get(index));
        if (round >= 0) {
          values.get(index).add(value);
        }
      }
    }
    return values.stream().map(Samples::new).toList();
  }
}

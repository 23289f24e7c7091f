package stagebook.compiler.lang.slang4.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Tagged;

/** Makes the interpreter's objects. Java collects them, so this only limits how many stay live. */
public final class DatumHeap {
  /** As a machine would count them. It is enough for a list of a million cells. */
  public static final int MOST_LIVE_WORDS = 1 << 23;

  private final Supplier<Stream<Datum>> roots;
  private int serials;
  private long untilCensus = MOST_LIVE_WORDS;
  private int censuses;

  public DatumHeap(Supplier<Stream<Datum>> roots) {
    this.roots = roots;
  }

  public Datum.Compound make(Blueprint blueprint, Datum... values) {
    untilCensus -= 1 + values.length;
    if (untilCensus < 0) {
      long live = liveWords(Stream.concat(roots.get(), Arrays.stream(values)));
      if (live > MOST_LIVE_WORDS) {
        throw Rejected.fault(
                blueprint.span(),
                "out of heap: more than " + Words.count(MOST_LIVE_WORDS, "word") + " are live",
                "look for data that grows without end; the interpreter's limit is fixed, and a machine takes --heap")
            .withCause(Diagnostic.Cause.OUT_OF_HEAP);
      }
      untilCensus = Math.max(MOST_LIVE_WORDS - live, MOST_LIVE_WORDS / 4);
    }
    return new Datum.Compound(blueprint, values, ++serials);
  }

  private long liveWords(Stream<Datum> from) {
    int census = ++censuses;
    long words = 0;
    for (Deque<Datum> waiting = new ArrayDeque<>(from.toList()); !waiting.isEmpty(); ) {
      if (waiting.pop() instanceof Datum.Compound object && object.mark != census) {
        object.mark = census;
        words += 1 + object.size();
        for (int at = 0; at < object.size(); at++) {
          waiting.push(object.get(at));
        }
      }
    }
    return words;
  }

  /** Some values, laid out as a machine would have them. */
  public static HeapImage image(List<Datum> values) {
    List<Datum.Compound> placed = new ArrayList<>();
    ImageWriter image = new ImageWriter();
    // While this lasts, a negative mark is where an object has been given room.
    ToLongFunction<Datum> word =
        value ->
            switch (value) {
              case Datum.Plain plain -> Tagged.word(Tagged.DT, plain.number());
              case Datum.Compound object -> {
                if (object.mark >= 0) {
                  object.mark = ~image.place(object.blueprint(), object.size());
                  placed.add(object);
                }
                yield Tagged.word(Tagged.HP, ~object.mark);
              }
            };
    long[] roots = values.stream().mapToLong(word).toArray();
    for (int next = 0; next < placed.size(); next++) {
      Job.checkpoint();
      Datum.Compound object = placed.get(next);
      for (int at = 0; at < object.size(); at++) {
        image.setValue(~object.mark, at, word.applyAsLong(object.get(at)));
      }
    }
    placed.forEach(object -> object.mark = 0);
    return image.finish(roots);
  }

  /** The values of an image's roots. Its words do not say what is a bool, so all become ints. */
  public List<Datum> load(HeapImage image) {
    long[] words = image.words();
    Datum.Compound[] objects = new Datum.Compound[words.length];
    for (int address = 0; address < words.length; address += Tagged.number(words[address])) {
      Job.checkpoint();
      StoredObject stored = new StoredObject(image, address);
      objects[address] =
          new Datum.Compound(stored.blueprint(), new Datum[stored.size()], ++serials);
    }
    LongFunction<Datum> value =
        word ->
            Tagged.isPointer(word) ? objects[Tagged.number(word)] : Datum.of(Tagged.number(word));
    for (int address = 0; address < words.length; address += Tagged.number(words[address])) {
      Job.checkpoint();
      for (int at = 0; at < objects[address].size(); at++) {
        objects[address].set(at, value.apply(new StoredObject(image, address).value(at)));
      }
    }
    return Arrays.stream(image.roots()).mapToObj(value).toList();
  }
}

package mmgame.internal.exact.workspace;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers values until it is full, and then starts afresh. */
public final class Cache<K, V> {
  private final Map<K, V> values = new HashMap<>();
  private final int capacity;

  public Cache(int capacity) {
    this.capacity = capacity;
  }

  public V get(K key, Supplier<V> compute) {
    V value = values.get(key);
    if (value == null) {
      value = compute.get();
      if (values.size() >= capacity) {
        values.clear();
      }
      values.put(key, value);
    }
    return value;
  }
}

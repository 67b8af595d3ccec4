package examples;

import dev.bristlecone.Derived;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.history.Versioned;

/** A small store with transactions: two maps and a unique index that always change together. */
public final class Bank {
  /**
   * One version of the store. {@code byEmail} holds both the map from account ids to emails and the
   * index from emails to ids, so the map and the index always agree.
   */
  public record State(
      Derived<Integer, String, OrderedMap<String, Integer>> byEmail,
      OrderedMap<Integer, Long> balances) {
    public OrderedMap<Integer, String> emails() {
      return byEmail.map();
    }

    /** Returns the balance, or null if the email is unknown. Both lookups read the same version. */
    public Long balanceOf(String email) {
      Integer id = byEmail.result().get(email);
      return id == null ? null : balances.get(id);
    }
  }

  // This store has no undo, so a history limit of 0 lets old versions be garbage collected.
  private final Versioned<State> state =
      Versioned.of(
          new State(
              Derived.uniqueIndex(OrderedMap.<Integer, String>empty(), (id, email) -> email),
              OrderedMap.empty()),
          0);

  /** Returns the latest version without locking. The returned state is immutable. */
  public State snapshot() {
    return state.get();
  }

  // Each call of update is one transaction. update calls its function again if another thread
  // commits first, so every check of the state belongs inside the function. If the function
  // throws, nothing changes.

  public void open(int id, String email, long deposit) {
    state.update(
        now -> {
          if (now.balances.contains(id)) {
            throw new IllegalStateException("Account " + id + " already exists");
          }
          return new State(now.byEmail.put(id, email), now.balances.put(id, deposit));
        });
  }

  public void changeEmail(int id, String email) {
    state.update(
        now -> {
          if (!now.balances.contains(id)) {
            throw new IllegalStateException("Account " + id + " does not exist");
          }
          return new State(now.byEmail.put(id, email), now.balances);
        });
  }

  public void transfer(int from, int to, long amount) {
    if (amount < 0) {
      throw new IllegalArgumentException("The amount must not be negative: " + amount);
    }
    state.update(
        now -> {
          long available = now.balances.fetch(from);
          if (available < amount) {
            throw new IllegalStateException("Account " + from + " has only " + available);
          }
          var debited = now.balances.put(from, available - amount);
          return new State(now.byEmail, debited.put(to, debited.fetch(to) + amount));
        });
  }

  public static void main(String[] args) {
    Bank bank = new Bank();
    bank.open(1, "ann@a.org", 100);
    bank.open(2, "bo@b.org", 0);
    bank.transfer(1, 2, 30);
    bank.changeEmail(2, "bo@c.org");
    printFailure(() -> bank.open(3, "ann@a.org", 5));
    printFailure(() -> bank.transfer(2, 1, 50));

    State now = bank.snapshot();
    System.out.println(now.emails() + " " + now.balances());
    System.out.printf(
        "bo@c.org has %d; bo@b.org has %d%n", now.balanceOf("bo@c.org"), now.balanceOf("bo@b.org"));
  }

  private static void printFailure(Runnable transaction) {
    try {
      transaction.run();
    } catch (IllegalStateException rejected) {
      System.out.println(rejected.getMessage());
    }
  }
}

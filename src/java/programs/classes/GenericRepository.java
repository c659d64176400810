import java.util.*;

public class GenericRepository {
  static abstract class Entity<K> { K id; public K getId() { return id; } }
  static class User extends Entity<Long> { String name; User(long id, String name) { this.id = id; this.name = name; } }
  static class Repository<K, E extends Entity<K>> { final Map<K, E> rows = new LinkedHashMap<>(); E save(E e) { rows.put(e.getId(), e); return e; } Optional<E> find(K id) { return Optional.ofNullable(rows.get(id)); } }
  static class Users extends Repository<Long, User> { @Override User save(User u) { u.name = u.name.trim(); return super.save(u); } User save(String name) { return save(new User(rows.size() + 5, name)); } }

  public static void main(String[] args) throws Exception {
    Users users = new Users(); Repository<Long, User> all = users;
    all.save(new User(1, " a ")); users.save(" b ");
    System.out.println(users.find(6L).map(u -> u.name + u.getId() / 4).orElse("-") + all.find(1L).get().name);
  }
}

import java.util.*;

public class RoleSets {
  enum Role { GUEST, CLERK, MANAGER, ADMIN }

  public static void main(String[] args) throws Exception {
    EnumSet<Role> staff = EnumSet.range(Role.CLERK, Role.ADMIN);
    Map<Role, Integer> limits = new EnumMap<>(Role.class);
    limits.put(Role.ADMIN, 9); limits.put(Role.GUEST, 1);
    System.out.println(staff + " " + EnumSet.complementOf(staff) + limits);
    System.out.println(EnumSet.allOf(Role.class).stream().map(r -> r.ordinal() / 2).toList());
    System.out.println(Enum.valueOf(Role.class, "CLERK").compareTo(Role.ADMIN));
  }
}

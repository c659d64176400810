import java.util.*;

public class OptionalChains {
  static class Address { String city; Optional<String> getCity() { return Optional.ofNullable(city); } }
  static class Client { Address address; Optional<Address> getAddress() { return Optional.ofNullable(address); } }

  public static void main(String[] args) throws Exception {
    Client c = new Client();
    for (int i = 0; i < 2; i++) { c.getAddress().flatMap(Address::getCity).map(String::length).ifPresentOrElse(n -> System.out.println(n / 2), () -> System.out.println("none")); c.address = new Address(); c.address.city = "Paris"; }
    System.out.println(c.getAddress().flatMap(Address::getCity).or(Optional::empty));
  }
}

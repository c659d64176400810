package shop;

public interface Priced {
  double price(double full);

  default String label(double full) { return "now " + price(full); }

  static Priced fixed() { return new Fixed(); }
}

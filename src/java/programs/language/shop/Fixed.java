package shop;

class Fixed implements Priced {
  public double price(double full) { return 5; }
}

package shop;

public class Discount extends Offer {
  private final int percent;

  Discount(int percent) { this.percent = percent; }

  public double price(double full) { return full * (100 - percent) / 100; }
}

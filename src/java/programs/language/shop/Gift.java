package shop;

public class Gift extends Offer {
  public double price(double full) { return 0; }

  @Override public String getTitle() { return "Free " + super.getTitle(); }
}

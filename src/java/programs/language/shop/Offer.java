package shop;

/** Names its own subclasses, so their files import each other. */
public abstract class Offer implements Priced {
  public static final Offer NONE = new Discount(0);

  public static Offer of(int percent) { return percent == 100 ? new Gift() : new Discount(percent); }

  public String getTitle() { return getClass().getSimpleName(); }
}

import static shop.Offer.of;

import shop.*;

public class Packages {
  public static void main(String[] args) {
    for (Offer offer : new Offer[] {Offer.NONE, of(25), of(100)}) {
      System.out.println(offer.getTitle() + " " + offer.label(80) + " " + (offer instanceof Gift) + " " + (offer instanceof Priced));
    }
    System.out.println(shop.Priced.fixed().label(1));
  }
}

import java.util.*;

public class LoanPayment {
  public static void main(String[] args) throws Exception {
    double rate = 0.06 / 12; int months = 360;
    double payment = 250000 * rate / (1 - Math.pow(1 + rate, -months));
    System.out.println(Math.round(payment * 100) / 100.0);
    System.out.println(Math.round(payment * 100) / 100);
    System.out.println(String.format("%,.2f|%10.1f|%-8.0f|%+d|%05d|%(,.2f", payment, payment, payment, 5, -42, -1234.5));
    System.out.println((int) payment + " " + (long) -2.7 + " " + Math.floor(-2.5) + " " + Math.round(-2.5) + " " + Math.rint(2.5));
  }
}

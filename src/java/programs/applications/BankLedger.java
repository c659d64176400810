import java.math.*;
import java.util.*;

public class BankLedger {
  static class Account { private BigDecimal balance = BigDecimal.ZERO; final List<String> log = new LinkedList<>();
    synchronized void post(double amount) throws Exception { BigDecimal next = balance.add(new BigDecimal(Double.toString(amount))); if (next.signum() == -1) throw new Exception("Short by " + next.abs().toPlainString()); balance = next; log.add(0, amount + ">" + balance); } }

  public static void main(String[] args) throws Exception {
    Account a = new Account();
    for (double d : new double[] {100, -0.1, 1e7, -2e7}) try { a.post(d); } catch (Exception e) { System.out.println(e.getLocalizedMessage()); }
    System.out.println(a.log);
    System.out.println(a.balance.doubleValue() + " " + a.balance.floatValue() + " " + a.balance.longValue() + " " + a.balance.precision());
  }
}

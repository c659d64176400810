import java.beans.*;
import java.util.*;

public class BeanListeners {
  static class Account { private final PropertyChangeSupport support = new PropertyChangeSupport(this); private double balance;
    void setBalance(double b) { support.firePropertyChange("balance", balance, balance = b); } }

  public static void main(String[] args) throws Exception {
    Account a = new Account();
    PropertyChangeListener log = e -> System.out.println(e.getPropertyName() + " " + e.getOldValue() + ">" + e.getNewValue());
    a.support.addPropertyChangeListener(log);
    a.support.addPropertyChangeListener("balance", new PropertyChangeListener() { public void propertyChange(PropertyChangeEvent e) { System.out.println((Double) e.getNewValue() / 2); } });
    a.setBalance(5); a.setBalance(5); a.support.removePropertyChangeListener(log); a.setBalance(1);
  }
}

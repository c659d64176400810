import java.util.*;

public class LegacyCollections {
  public static void main(String[] args) throws Exception {
    Vector names = new Vector(); names.addElement("x"); names.add("y");
    Hashtable table = new Hashtable(); table.put("k", new Integer(4));
    for (Enumeration e = names.elements(); e.hasMoreElements();) System.out.println(e.nextElement());
    for (Iterator it = table.keySet().iterator(); it.hasNext();) System.out.println(((Integer) table.get(it.next())).intValue() / 3);
    System.out.println(names.firstElement() + " " + names.size());
  }
}

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints each public method of the classes named: class, declaring class, result type, name and parameter types. */
public class Methods {
  public static void main(String[] names) throws Exception {
    for (String name : names) {
      for (Method method : Class.forName(name, false, Methods.class.getClassLoader()).getMethods()) {
        boolean isOwn = method.getDeclaringClass().getName().startsWith("org.zkoss.");
        if (!isOwn || method.isBridge() || Modifier.isStatic(method.getModifiers())) continue;
        String parameters = Arrays.stream(method.getParameterTypes()).map(Class::getSimpleName).collect(Collectors.joining(","));
        System.out.println(String.join("\t", name, method.getDeclaringClass().getSimpleName(),
            method.getReturnType().getSimpleName(), method.getName(), parameters));
      }
    }
  }
}

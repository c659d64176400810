import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class Results {
  static class Result<T> { final T value; final Exception error; Result(T v, Exception e) { value = v; error = e; }
    static <T> Result<T> of(Callable<T> work) { try { return new Result<>(work.call(), null); } catch (Exception e) { return new Result<>(null, e); } }
    <R> R fold(Function<T, R> ok, Function<Exception, R> bad) { return error == null ? ok.apply(value) : bad.apply(error); } }

  public static void main(String[] args) throws Exception {
    int zero = 0;
    System.out.println(Result.of(() -> 7).fold(n -> n / 2, e -> -1) / 2);
    System.out.println(Result.of(() -> 7 / zero).fold(String::valueOf, Exception::getMessage));
    System.out.println(Result.of(() -> { return 8.0; }).value / 16);
  }
}

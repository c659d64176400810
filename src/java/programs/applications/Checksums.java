import java.util.*;

public class Checksums {
  public static void main(String[] args) throws Exception {
    byte[] data = "invoice".getBytes(); int crc = 0xFFFF; long hash = 1125899906842597L; byte xor = 0;
    for (byte b : data) { crc ^= b << 8; for (int i = 0; i < 8; i++) crc = (crc & 0x8000) != 0 ? crc << 1 ^ 0x1021 : crc << 1; hash = 31 * hash + b; xor ^= b; }
    System.out.println((crc & 0xFFFF) + " " + hash + " " + xor + " " + Math.abs(hash % 97) + " " + Long.signum(hash) + " " + Arrays.hashCode(data));
  }
}

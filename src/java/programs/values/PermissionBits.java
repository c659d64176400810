import java.util.*;

public class PermissionBits {
  static final int READ = 1, WRITE = 1 << 1, ADMIN = 1 << 4;

  public static void main(String[] args) throws Exception {
    int mask = READ | ADMIN; mask &= ~READ; mask ^= WRITE;
    System.out.println(Integer.toBinaryString(mask) + " " + ((mask & WRITE) != 0) + " " + Integer.bitCount(mask));
    System.out.println(String.format("#%06X %o %x", 0xff8800 >> 4, 8, -1L));
    System.out.println((byte) 200 + " " + ((byte) 200 & 0xff) + " " + (-8 >>> 28));
  }
}

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.*;
import java.util.stream.StreamSupport;
import org.apache.commons.collections4.CollectionUtils;
import org.apache.commons.collections4.MapUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.BooleanUtils;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.springframework.beans.BeanUtils;
import org.springframework.util.StringUtils;

public class Values {
    public static class Plant {
        private Long id;
        private String name;
        private int height;

        public Long getId() { return id; }
        public void setId(Long id) { this.id = id; }
        public String getName() { return name; }
        public void setName(String name) { this.name = name; }
        public int getHeight() { return height; }
        public void setHeight(int height) { this.height = height; }
    }

    public static class Tag {
        private Long id;
        private String name;
        private String height = "low";

        public Long getId() { return id; }
        public void setId(Long id) { this.id = id; }
        public String getName() { return name; }
        public void setName(String name) { this.name = name.toUpperCase(); }
        public String getHeight() { return height; }
        public void setHeight(String height) { this.height = height; }
    }

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    public static void main(String[] args) throws Exception {
        String none = null;
        Boolean unknown = null;
        show(ObjectUtils.defaultIfNull(none, "a"), ObjectUtils.firstNonNull(none, "b"), ObjectUtils.allNull(none, none), ObjectUtils.anyNotNull(none, 1));
        show(BooleanUtils.isTrue(unknown), BooleanUtils.isNotFalse(unknown), BooleanUtils.toBoolean("Yes"), BooleanUtils.toBoolean("no"));
        show(NumberUtils.toInt("12"), NumberUtils.toInt("1.5", 7), NumberUtils.toInt("99999999999"), NumberUtils.toDouble("2"), NumberUtils.isParsable("1."));
        String[] names = {"a", "b"};
        show(ArrayUtils.contains(names, "b"), ArrayUtils.indexOf(names, "c"), Arrays.toString(ArrayUtils.add(names, "c")));
        List<String> noList = null;
        Map<String, Integer> noMap = null;
        show(CollectionUtils.emptyIfNull(noList), CollectionUtils.containsAny(List.of(1, 2), List.of(2)), MapUtils.getString(noMap, "a", "none"));
        show(ExceptionUtils.getRootCauseMessage(new RuntimeException("outer", new IllegalStateException("inner"))));
        show(Arrays.toString(StringUtils.split("a=b=c", "=")), StringUtils.getFilenameExtension("a.b/c.txt"), StringUtils.collectionToCommaDelimitedString(List.of(1, 2)));
        show(StreamSupport.stream(List.of(1, 2).spliterator(), false).count(), new String(Character.toChars(65)));
        show(new Random(7).nextLong(9), new Random(7).nextLong(100, 116), Duration.ofMillis(61500).truncatedTo(ChronoUnit.SECONDS));

        Plant fern = new Plant();
        fern.setId(4L);
        fern.setName("fern");
        fern.setHeight(30);
        Tag tag = new Tag();
        BeanUtils.copyProperties(fern, tag, "id");
        show(tag.getId(), tag.getName(), tag.getHeight());
        Plant copy = new Plant();
        org.apache.commons.beanutils.BeanUtils.copyProperties(copy, fern);
        show(copy.getId(), copy.getName(), copy.getHeight());
    }
}

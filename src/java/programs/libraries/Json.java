import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import com.google.gson.reflect.TypeToken;
import java.math.BigDecimal;
import java.util.*;

public class Json {
    public enum Light { SUN, SHADE }

    public static class Plant {
        private long id;
        @SerializedName("title")
        private String name;
        private double height;
        private BigDecimal price;
        private Light light;
        private String note;
        private List<Plant> seedlings = new ArrayList<>();

        public String getName() { return name; }
        public long getId() { return id; }
        public double getHeight() { return height; }
        public BigDecimal getPrice() { return price; }
        public Light getLight() { return light; }
        @JsonIgnore
        public String getNote() { return note; }
        public List<Plant> getSeedlings() { return seedlings; }
        public boolean isTall() { return height > 1; }
    }

    public static void main(String[] args) throws Exception {
        Plant fern = new Plant();
        fern.id = 9007199254740993L;
        fern.name = "<fern>";
        fern.height = 2;
        fern.price = new BigDecimal("4.50");
        fern.light = Light.SHADE;
        fern.note = "wet";
        fern.seedlings.add(new Plant());

        ObjectMapper mapper = new ObjectMapper();
        System.out.println(mapper.writeValueAsString(fern));
        Map<String, Object> mixed = new LinkedHashMap<>();
        mixed.put("when", new Date(1000));
        mixed.put("sizes", Arrays.asList(1, 2.0, null));
        System.out.println(mapper.writeValueAsString(mixed));
        List<Plant> plants = mapper.readValue("[{\"id\":9007199254740993,\"price\":1.10,\"light\":\"SUN\"}]", new TypeReference<List<Plant>>() {});
        System.out.println(plants.get(0).getId() + " " + plants.get(0).getPrice() + " " + plants.get(0).getLight());
        System.out.println(mapper.readValue("{\"a\":[1,2.0]}", Map.class));
        try {
            mapper.readValue("{", Plant.class);
        } catch (JsonProcessingException e) {
            System.out.println("refused");
        }

        Gson gson = new Gson();
        String text = gson.toJson(fern);
        System.out.println(text);
        System.out.println(gson.fromJson(text, Plant.class).getName());
        Map<String, Integer> counts = gson.fromJson("{\"a\":1}", new TypeToken<Map<String, Integer>>() {}.getType());
        System.out.println(counts.get("a") + 1);
        System.out.println(gson.toJson(Arrays.asList("a", null)));
    }
}

package shelf;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import shelf.books.Book;
import shelf.books.BookRepository;
import shelf.books.Genre;

@SpringBootApplication
public class Shelf {
    public static void main(String[] args) {
        SpringApplication.run(Shelf.class, args);
    }

    @Bean
    CommandLineRunner stock(BookRepository books) {
        return args -> books.saveAll(List.of(
            new Book("Knots and Splices", Genre.MANUAL, new BigDecimal("18.50"), LocalDate.of(2019, 3, 4), "4.10"),
            new Book("The Long Tide", Genre.NOVEL, new BigDecimal("12.00"), LocalDate.of(2021, 10, 31), "3.25"),
            new Book("Small Hours", Genre.POETRY, new BigDecimal("9.90"), LocalDate.of(2023, 1, 15), "2.00"),
            new Book("Bread at Home", Genre.MANUAL, new BigDecimal("24.00"), LocalDate.of(2020, 6, 1), "7.80")));
    }
}

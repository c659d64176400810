package shelf.books;

import java.math.BigDecimal;

public record GenreTotal(Genre genre, long books, BigDecimal margin) {}

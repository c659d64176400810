package shelf.books;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
public class BookService {
    private final BookRepository books;

    public BookService(BookRepository books) {
        this.books = books;
    }

    public List<Book> search(String text) {
        return books.findByTitleContainingIgnoreCaseOrderByTitle(text);
    }

    public void save(Book book) {
        if (books.findByTitleIgnoreCase(book.getTitle()).filter(other -> !other.getId().equals(book.getId())).isPresent())
            throw new DuplicateTitleException(book.getTitle());
        books.save(book);
    }

    public void delete(long id) {
        books.deleteById(id);
    }

    public List<GenreTotal> totals() {
        List<Book> all = books.findAll();
        return Arrays.stream(Genre.values()).map(genre -> totalOf(genre, all)).toList();
    }

    private static GenreTotal totalOf(Genre genre, List<Book> all) {
        List<Book> own = all.stream().filter(book -> book.getGenre() == genre).toList();
        BigDecimal margin = own.stream()
            .map(book -> book.getPrice().subtract(book.getCost()))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new GenreTotal(genre, own.size(), margin);
    }
}

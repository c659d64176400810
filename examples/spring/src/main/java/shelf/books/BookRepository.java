package shelf.books;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

public interface BookRepository extends JpaRepository<Book, Long> {
    List<Book> findByTitleContainingIgnoreCaseOrderByTitle(String text);

    Optional<Book> findByTitleIgnoreCase(String title);
}

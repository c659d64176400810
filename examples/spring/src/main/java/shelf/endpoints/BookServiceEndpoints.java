package shelf.endpoints;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import shelf.books.Book;
import shelf.books.BookService;

/** What pages call of {@link BookService}. Anybody who can reach the server can send these requests. */
@RestController
@RequestMapping("/api/BookService")
public class BookServiceEndpoints {
    private final Wire wire;
    private final BookService service;

    public BookServiceEndpoints(Wire wire, BookService service) {
        this.wire = wire;
        this.service = service;
    }

    @PostMapping(path = "/delete", consumes = "application/json")
    public ResponseEntity<?> delete(@RequestBody byte[] body, HttpServletRequest request) throws Exception {
        wire.allowIf(request.isUserInRole("MANAGER"));
        JsonNode arguments = wire.arguments(body);
        long id = wire.read(arguments, "id", long.class);
        service.delete(id);
        return wire.answer().send();
    }

    @PostMapping(path = "/save", consumes = "application/json")
    public ResponseEntity<?> save(@RequestBody byte[] body, HttpServletRequest request) throws Exception {
        wire.allowIf(request.isUserInRole("STAFF"));
        JsonNode arguments = wire.arguments(body);
        Book book = wire.read(arguments, "book", Book.class);
        service.save(book);
        return wire.answer().with(arguments, "book", book).send();
    }

    @PostMapping(path = "/search", consumes = "application/json")
    public ResponseEntity<?> search(@RequestBody byte[] body, HttpServletRequest request) throws Exception {
        wire.allowIf(request.isUserInRole("STAFF"));
        JsonNode arguments = wire.arguments(body);
        String text = wire.read(arguments, "text", String.class);
        return wire.answer(service.search(text)).send();
    }

    @PostMapping(path = "/totals", consumes = "application/json")
    public ResponseEntity<?> totals(HttpServletRequest request) throws Exception {
        wire.allowIf(request.isUserInRole("STAFF"));
        return wire.answer(service.totals()).send();
    }
}

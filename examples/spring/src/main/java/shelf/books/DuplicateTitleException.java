package shelf.books;

public class DuplicateTitleException extends RuntimeException {
    public DuplicateTitleException(String title) {
        super("There is already a book called \"" + title + "\".");
    }
}

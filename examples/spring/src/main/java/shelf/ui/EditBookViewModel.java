package shelf.ui;

import org.zkoss.bind.BindUtils;
import org.zkoss.bind.annotation.Command;
import org.zkoss.bind.annotation.ContextParam;
import org.zkoss.bind.annotation.ContextType;
import org.zkoss.bind.annotation.ExecutionArgParam;
import org.zkoss.bind.annotation.Init;
import org.zkoss.bind.annotation.NotifyChange;
import org.zkoss.zk.ui.Component;
import org.zkoss.zk.ui.select.annotation.VariableResolver;
import org.zkoss.zk.ui.select.annotation.WireVariable;
import org.zkoss.zkplus.spring.DelegatingVariableResolver;
import shelf.books.Book;
import shelf.books.BookService;
import shelf.books.DuplicateTitleException;
import shelf.books.Genre;

@VariableResolver(DelegatingVariableResolver.class)
public class EditBookViewModel {
    @WireVariable
    private BookService bookService;
    private Book book;
    private String problem;

    @Init
    public void start(@ExecutionArgParam("book") Book book) {
        this.book = book;
    }

    public Book getBook() {
        return book;
    }

    public Genre[] getGenres() {
        return Genre.values();
    }

    public String getProblem() {
        return problem;
    }

    @Command
    @NotifyChange("problem")
    public void save(@ContextParam(ContextType.VIEW) Component dialog) {
        try {
            bookService.save(book);
            close(dialog);
        } catch (DuplicateTitleException e) {
            problem = e.getMessage();
        }
    }

    @Command
    public void close(@ContextParam(ContextType.VIEW) Component dialog) {
        dialog.detach();
        BindUtils.postGlobalCommand(null, null, "booksChanged", null);
    }
}

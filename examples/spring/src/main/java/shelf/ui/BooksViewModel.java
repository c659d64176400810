package shelf.ui;

import java.util.List;
import java.util.Map;
import org.zkoss.bind.BindUtils;
import org.zkoss.bind.annotation.BindingParam;
import org.zkoss.bind.annotation.Command;
import org.zkoss.bind.annotation.GlobalCommand;
import org.zkoss.bind.annotation.NotifyChange;
import org.zkoss.zk.ui.Executions;
import org.zkoss.zk.ui.select.annotation.VariableResolver;
import org.zkoss.zk.ui.select.annotation.WireVariable;
import org.zkoss.zkplus.spring.DelegatingVariableResolver;
import org.zkoss.zul.Messagebox;
import shelf.books.Book;
import shelf.books.BookService;

@VariableResolver(DelegatingVariableResolver.class)
public class BooksViewModel {
    @WireVariable
    private BookService bookService;
    private String filter = "";

    public String getFilter() {
        return filter;
    }

    @NotifyChange("books")
    public void setFilter(String filter) {
        this.filter = filter;
    }

    public List<Book> getBooks() {
        return bookService.search(filter);
    }

    @Command
    public void edit(@BindingParam("book") Book book) {
        Executions.createComponents("/WEB-INF/edit-book.zul", null, Map.of("book", book == null ? new Book() : book));
    }

    @Command
    public void delete(@BindingParam("book") Book book) {
        String question = "Delete \"" + book.getTitle() + "\"?";
        Messagebox.show(question, "Delete", Messagebox.YES | Messagebox.NO, Messagebox.QUESTION, event -> {
            if (!Messagebox.ON_YES.equals(event.getName())) return;
            bookService.delete(book.getId());
            BindUtils.postNotifyChange(null, null, this, "books");
        });
    }

    @GlobalCommand
    @NotifyChange("books")
    public void booksChanged() {}
}

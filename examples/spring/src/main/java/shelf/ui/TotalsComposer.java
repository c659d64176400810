package shelf.ui;

import org.zkoss.zk.ui.Component;
import org.zkoss.zk.ui.select.SelectorComposer;
import org.zkoss.zk.ui.select.annotation.VariableResolver;
import org.zkoss.zk.ui.select.annotation.Wire;
import org.zkoss.zk.ui.select.annotation.WireVariable;
import org.zkoss.zkplus.spring.DelegatingVariableResolver;
import org.zkoss.zul.Label;
import org.zkoss.zul.Row;
import org.zkoss.zul.Rows;
import shelf.books.BookService;
import shelf.books.GenreTotal;

@VariableResolver(DelegatingVariableResolver.class)
public class TotalsComposer extends SelectorComposer<Component> {
    @WireVariable
    private BookService bookService;
    @Wire
    private Rows totals;

    @Override
    public void doAfterCompose(Component component) throws Exception {
        super.doAfterCompose(component);
        for (GenreTotal total : bookService.totals()) {
            Row row = new Row();
            row.appendChild(new Label(total.genre().getTitle()));
            row.appendChild(new Label(String.valueOf(total.books())));
            row.appendChild(new Label(total.margin().setScale(2).toPlainString()));
            totals.appendChild(row);
        }
    }
}

package shelf.ui;

import org.zkoss.zk.ui.Component;
import org.zkoss.zk.ui.Executions;
import org.zkoss.zk.ui.select.SelectorComposer;
import org.zkoss.zk.ui.select.annotation.Listen;
import org.zkoss.zk.ui.select.annotation.VariableResolver;
import org.zkoss.zk.ui.select.annotation.Wire;
import org.zkoss.zk.ui.select.annotation.WireVariable;
import org.zkoss.zkplus.spring.DelegatingVariableResolver;
import org.zkoss.zul.Label;
import org.zkoss.zul.Textbox;
import shelf.accounts.AccountService;

@VariableResolver(DelegatingVariableResolver.class)
public class SignInComposer extends SelectorComposer<Component> {
    @WireVariable
    private AccountService accountService;
    @Wire
    private Textbox name, password;
    @Wire
    private Label problem;

    @Listen("onClick = #signIn; onOK = textbox")
    public void signIn() {
        if (accountService.signIn(name.getValue(), password.getValue())) Executions.sendRedirect("/books.zul");
        else problem.setValue("That name and password do not match.");
    }
}

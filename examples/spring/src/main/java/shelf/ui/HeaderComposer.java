package shelf.ui;

import org.zkoss.zk.ui.Component;
import org.zkoss.zk.ui.Executions;
import org.zkoss.zk.ui.select.SelectorComposer;
import org.zkoss.zk.ui.select.annotation.Listen;
import org.zkoss.zk.ui.select.annotation.Wire;
import org.zkoss.zkplus.spring.SpringUtil;
import org.zkoss.zul.Label;
import shelf.accounts.AccountService;

public class HeaderComposer extends SelectorComposer<Component> {
    private final AccountService accounts = (AccountService) SpringUtil.getBean("accountService");
    @Wire
    private Label user;

    @Override
    public void doAfterCompose(Component component) throws Exception {
        super.doAfterCompose(component);
        String name = accounts.getUserName();
        if (name == null) Executions.sendRedirect("/index.zul");
        else user.setValue(name);
    }

    @Listen("onClick = #signOut")
    public void signOut() {
        accounts.signOut();
        Executions.sendRedirect("/index.zul");
    }
}

package shelf.accounts;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Service;

@Service
public class AccountService {
    private final AuthenticationManager authentication;
    private final HttpServletRequest request;

    public AccountService(AuthenticationManager authentication, HttpServletRequest request) {
        this.authentication = authentication;
        this.request = request;
    }

    public boolean signIn(String name, String password) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        try {
            context.setAuthentication(authentication.authenticate(new UsernamePasswordAuthenticationToken(name, password)));
        } catch (AuthenticationException e) {
            return false;
        }
        request.getSession().setAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY, context);
        request.changeSessionId();
        return true;
    }

    public void signOut() {
        request.getSession().invalidate();
    }

    /** Null if nobody is signed in. */
    public String getUserName() {
        return request.getRemoteUser();
    }
}

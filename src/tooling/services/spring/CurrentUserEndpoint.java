package endpoints;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.http.ResponseEntity;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Tells a page who is signed in, so that it can decide what to show. A user learns only their own name and roles. */
@RestController
public class CurrentUserEndpoint {
    private final Wire wire;

    public CurrentUserEndpoint(Wire wire) {
        this.wire = wire;
    }

    @PostMapping(path = "/api/CurrentUser/get", consumes = "application/json")
    public ResponseEntity<?> get() {
        // Write who may call this in the place of the next line. `true` is usual here.
        wire.allowIf(false);
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        if (authentication == null || authentication instanceof AnonymousAuthenticationToken) return wire.answer().send();
        Map<String, Object> user = new LinkedHashMap<>();
        user.put("name", authentication.getName());
        user.put("authorities", authentication.getAuthorities().stream()
            .map(GrantedAuthority::getAuthority)
            .collect(Collectors.toList()));
        // For pages that read your own class of user, add "principal" with the properties that they need.
        user.put("principalClass", authentication.getPrincipal().getClass().getName());
        return wire.answer(user).send();
    }
}

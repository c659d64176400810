package shelf.endpoints;

import com.fasterxml.jackson.databind.JsonNode;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import shelf.accounts.AccountService;

/** What pages call of {@link AccountService}. Anybody who can reach the server can send these requests. */
@RestController
@RequestMapping("/api/AccountService")
public class AccountServiceEndpoints {
    private final Wire wire;
    private final AccountService service;

    public AccountServiceEndpoints(Wire wire, AccountService service) {
        this.wire = wire;
        this.service = service;
    }

    @PostMapping(path = "/getUserName", consumes = "application/json")
    public ResponseEntity<?> getUserName() throws Exception {
        wire.allowIf(true);
        return wire.answer(service.getUserName()).send();
    }

    @PostMapping(path = "/signIn", consumes = "application/json")
    public ResponseEntity<?> signIn(@RequestBody byte[] body) throws Exception {
        wire.allowIf(true);
        JsonNode arguments = wire.arguments(body);
        String name = wire.read(arguments, "name", String.class);
        String password = wire.read(arguments, "password", String.class);
        return wire.answer(service.signIn(name, password)).send();
    }

    @PostMapping(path = "/signOut", consumes = "application/json")
    public ResponseEntity<?> signOut() throws Exception {
        wire.allowIf(true);
        service.signOut();
        return wire.answer().send();
    }
}

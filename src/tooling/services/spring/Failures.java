package endpoints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ResponseStatusException;

/** Sends an exception to the page as RFC 9457 JSON, so that its catch clauses work. */
@RestControllerAdvice(basePackageClasses = Failures.class)
public class Failures {
    private static final Log LOG = LogFactory.getLog(Failures.class);

    /** The packages whose exceptions have messages for users. Those of a database or a driver may show too much. */
    private static final List<String> OWN_PACKAGES = Arrays.asList("application");

    @ExceptionHandler(Exception.class)
    public ResponseEntity<Map<String, Object>> failed(Exception exception) throws Exception {
        List<String> classes = new ArrayList<>();
        for (Class<?> type = exception.getClass(); type != Throwable.class; type = type.getSuperclass())
            classes.add(type.getName());
        // Spring Security answers these itself, with 401 or 403.
        if (classes.contains("org.springframework.security.access.AccessDeniedException")) throw exception;

        Map<String, Object> problem = new LinkedHashMap<>();
        int status = 422;
        if (exception instanceof ResponseStatusException) {
            status = ((ResponseStatusException) exception).getStatusCode().value();
            problem.put("detail", ((ResponseStatusException) exception).getReason());
        } else {
            if (isForUsers(exception)) problem.put("detail", exception.getMessage());
            else status = 500;
            problem.put("exception", classes.get(0));
            problem.put("exceptions", classes.subList(1, classes.size()));
        }
        if (status == 500) LOG.error("A call from a page failed", exception);
        problem.put("status", status);
        return ResponseEntity.status(status).contentType(MediaType.APPLICATION_PROBLEM_JSON).body(problem);
    }

    /** Whether the application's own code threw it. */
    private static boolean isForUsers(Exception exception) {
        StackTraceElement[] trace = exception.getStackTrace();
        String thrower = trace.length == 0 || exception instanceof NullPointerException ? "" : trace[0].getClassName();
        return OWN_PACKAGES.stream().anyMatch(name -> !thrower.isEmpty() && thrower.startsWith(name));
    }
}

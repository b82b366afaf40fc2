package dev.muster.web;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.Set;

/**
 * One operation of the HTTP API.
 *
 * @param parameters the query parameters that it reads; any other is refused
 */
record Route(HandlerType method, String path, Set<String> parameters, Action action) {
  /** Answers a call. */
  interface Action {
    void answer(Call call) throws IOException, InterruptedException;
  }

  static Route get(String path, Action action, String... parameters) {
    return new Route(HandlerType.GET, path, Set.of(parameters), action);
  }

  static Route post(String path, Action action, String... parameters) {
    return new Route(HandlerType.POST, path, Set.of(parameters), action);
  }

  static Route delete(String path, Action action, String... parameters) {
    return new Route(HandlerType.DELETE, path, Set.of(parameters), action);
  }
}

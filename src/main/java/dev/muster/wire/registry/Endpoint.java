package dev.muster.wire.registry;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.common.config.ConfigException;
import org.jspecify.annotations.Nullable;

/**
 * A server's address, split from any credentials in it so that it can be printed.
 *
 * @param url without credentials or a closing slash
 */
record Endpoint(String url, @Nullable String userInfo) {
  private static final Pattern HOST_AND_PORT = Pattern.compile("(?:\\[.+]|[^:]+)(?::(\\d{1,5}))?");

  /** The error names the setting and never repeats its value, which may hold a password. */
  static Endpoint parse(String setting, String text) {
    ConfigException malformed =
        new ConfigException(setting + " must hold URLs such as http://localhost:8081");
    try {
      URI uri = new URI(text.strip());
      String authority = uri.getRawAuthority();
      boolean web = "http".equals(uri.getScheme()) || "https".equals(uri.getScheme());
      if (!web || authority == null) {
        throw malformed;
      }
      // URI.getHost() is null for a host with an underscore, as container names often have.
      int at = authority.lastIndexOf('@');
      String host = authority.substring(at + 1);
      Matcher parts = HOST_AND_PORT.matcher(host);
      boolean slashInPassword = uri.getRawPath().contains("@");
      if (slashInPassword
          || !parts.matches()
          || (parts.group(1) != null && Integer.parseInt(parts.group(1)) > 65_535)) {
        throw malformed;
      }
      String url = uri.getScheme() + "://" + host + uri.getRawPath().replaceAll("/+$", "");
      String decoded = uri.getAuthority();
      return new Endpoint(url, at < 0 ? null : decoded.substring(0, decoded.lastIndexOf('@')));
    } catch (URISyntaxException e) {
      throw malformed;
    }
  }

  @Override
  public String toString() {
    return url;
  }
}

package wattpath.viz;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, showing one page at a time from a file. */
final class Browser implements AutoCloseable {
  /** Selenium warns that it lacks DevTools bindings, which these tests do not use. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private static final Pattern REQUEST =
      Pattern.compile("\"Network.requestWillBeSent\".*?\"url\":\"([^\"]*)\"");

  private final ChromeDriver driver;

  /** Something that writes a page. */
  interface Page {
    void writeHtml(OutputStream out) throws IOException;
  }

  Browser() {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions();
    options.setBinary(Programs.find("chromium", "chromium-browser", "google-chrome").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1400,1100");
    // Chromium refuses to start its sandbox as root.
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    File program = Programs.find("chromedriver").toFile();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
  }

  void open(Page page, Path file, boolean reducedMotion) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      page.writeHtml(out);
    }
    String motion = reducedMotion ? "reduce" : "no-preference";
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-reduced-motion", "value", motion))));
    log(LogType.PERFORMANCE);
    driver.get(file.toUri().toString());
    find("body[data-ready]");
  }

  /** Returns what the console has shown since the last call. */
  List<String> console() {
    return log(LogType.BROWSER);
  }

  /** Returns the addresses requested since the page was opened, its own included. */
  List<String> requests() {
    return log(LogType.PERFORMANCE).stream()
        .flatMap(entry -> REQUEST.matcher(entry).results())
        .map(match -> match.group(1))
        .toList();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  void press(String button) {
    driver.findElement(By.xpath("//button[.='" + button + "']")).click();
  }

  Actions mouse() {
    return new Actions(driver, Duration.ZERO);
  }

  String title() {
    return driver.getTitle();
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Returns a JavaScript expression of {@code e} for each element that a selector matches. */
  List<String> each(String selector, String expression) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => %s)";
    return ((List<?>) run(script.formatted(expression), selector))
        .stream().map(String::valueOf).toList();
  }

  List<String> texts(String selector) {
    return each(selector, "e.textContent");
  }

  /** Returns the pixels of the dots, a few frames from now. */
  Object dotsSoon() {
    return driver.executeAsyncScript(
        """
        const wait = (frames) => frames
          ? requestAnimationFrame(() => wait(frames - 1))
          : arguments[0](document.querySelector("canvas").toDataURL());
        wait(6);
        """);
  }

  @Override
  public void close() {
    driver.quit();
  }

  private List<String> log(String type) {
    return driver.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage).toList();
  }
}

package dev.leeway.io.write.report.page;

import dev.leeway.io.write.report.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium on local files, with no way to the network. */
final class Browser implements AutoCloseable {
  private static final int MOST_TABS = 20;

  private final ChromeDriver driver;
  private final Path folder;

  Browser(Path folder) {
    this.folder = folder;
    ChromeOptions options = new ChromeOptions();
    options.setBinary(Programs.find("chromium", "chromium-browser", "google-chrome").toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--remote-debugging-pipe",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Programs.find("chromedriver").toFile())
            .build();
    driver = new ChromeDriver(service, options);
  }

  /** Opens the page on a light desktop screen. */
  void open(byte[] page) throws IOException {
    screen(1280, 900, false);
    media("screen", "light");
    Path file = Files.write(Files.createTempFile(folder, "report", ".html"), page);
    driver.get(file.toUri().toString());
  }

  void screen(int width, int height, boolean phone) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", phone));
  }

  void media(String type, String scheme) {
    Map<String, String> feature = Map.of("name", "prefers-color-scheme", "value", scheme);
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia", Map.of("media", type, "features", List.of(feature)));
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Presses Tab until the focus is within the first match. */
  void tabTo(String selector) {
    for (int presses = 0; count(selector + ":focus-within") == 0; presses++) {
      if (presses == MOST_TABS) {
        throw new AssertionError("Tab does not reach " + selector);
      }
      press(Keys.TAB);
    }
  }

  /** Clicks a link that saves plan.csv, and returns what was saved. */
  String download(String selector) throws IOException {
    Path downloads = Files.createTempDirectory(folder, "downloads");
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    find(selector).click();
    Path file = downloads.resolve("plan.csv");
    long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    while (file.toFile().length() == 0 && System.nanoTime() < deadline) {
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
    return Files.readString(file);
  }

  /** The texts of all matches, as numbers. */
  List<Double> numbers(String selector) {
    Object texts =
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)",
            selector);
    return ((List<?>) texts).stream().map(text -> Double.valueOf(text.toString())).toList();
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The visible text of the first match, on one line. */
  String text(String selector) {
    return find(selector).getText().replaceAll("\\s+", " ");
  }

  int count(String selector) {
    return (int) number("document.querySelectorAll('" + selector + "').length");
  }

  double number(String expression) {
    return ((Number) driver.executeScript("return " + expression)).doubleValue();
  }

  /** What the console has said since the last call: script errors and blocked loads. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}

package hfcheck.harness.report;

import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.security.auth.module.UnixSystem;
import hfcheck.harness.io.WholeFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium, for pages on disk. Nothing is downloaded: without the browser, the test is skipped. */
public final class Browser implements AutoCloseable {
    /** Selenium warns that it has no typed DevTools bindings, which are not used here. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;

    public Browser() {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium", "chromium-browser", "google-chrome"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND");
        if (new UnixSystem().getUid() == 0) {
            // Chromium refuses to start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
    }

    public void open(Path page, int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        driver.get(page.toUri().toString());
    }

    /** The media is {@code screen} or {@code print}, the scheme {@code light} or {@code dark}. */
    public void emulate(String media, String scheme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("media", media, "features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    public List<String> texts(String selector) {
        return all(selector).stream().map(WebElement::getText).toList();
    }

    /** By how many pixels the page is wider than the window. */
    public long overflow() {
        return (Long) evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth");
    }

    public Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    /** Saves the whole page as a PNG file. */
    public void screenshot(Path file) throws IOException {
        Map<String, Object> clip = Map.of(
                "x", 0,
                "y", 0,
                "width", evaluate("innerWidth"),
                "height", evaluate("document.documentElement.scrollHeight"),
                "scale", 1);
        Object png = driver.executeCdpCommand(
                        "Page.captureScreenshot", Map.of("clip", clip, "captureBeyondViewport", true))
                .get("data");
        WholeFile.write(file, Base64.getDecoder().decode((String) png));
    }

    @Override
    public void close() {
        driver.quit();
    }

    /** The program that the property {@code hfcheck.NAME} names, else the first of these names on the PATH. */
    private static File program(String... names) {
        String property = "hfcheck." + names[0];
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
        return Optional.ofNullable(System.getProperty(property))
                .map(Path::of)
                .or(() -> Stream.of(names)
                        .flatMap(name -> Stream.of(folders).map(folder -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .findFirst())
                .orElseGet(() -> abort(names[0] + " is not on the PATH; install it or set -D" + property + "=FILE"))
                .toFile();
    }
}

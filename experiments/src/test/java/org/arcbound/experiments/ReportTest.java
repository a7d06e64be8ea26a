package org.arcbound.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Opens a report in headless Chromium. Starting that is slow, so one test walks the whole page. */
class ReportTest {
  private static final String SCRIPT = "<script>";
  private static final String MARKUP = "</script><img src=x onerror=alert(1)>{{runs}}$1";

  @TempDir Path folder;
  private ChromeDriver browser;

  private static Row row(String instance, String bound, int tightness, long nodes, int cost) {
    return Row.EMPTY
        .with(Column.INSTANCE, instance)
        .with(Column.CONFIGURATION, bound + "/dom/input")
        .with(Row.Status.OPTIMAL)
        .with(Column.COST, Integer.toString(cost))
        .with(Column.ROOT_BOUND, "2")
        .with(Column.PARAMETERS, "variables=9 tightness=" + tightness + " seed=" + nodes)
        .withEffort(nodes, Duration.ofMillis(nodes));
  }

  private static Results results() {
    return new Results(
        List.of(
            row(SCRIPT, "ac", 10, 900, 4),
            row(SCRIPT, "<b>&", 10, 0, 5),
            row("p", "ac", 10, 100, 8),
            row("p", "<b>&", 10, 20, 8),
            row(MARKUP, "ac", 50, 5000, 9).with(Row.Status.FEASIBLE),
            row(MARKUP, "<b>&", 50, 30, 8),
            Row.EMPTY
                .with(Column.INSTANCE, "q")
                .with(Column.CONFIGURATION, "ac/dom/input")
                .failed(MARKUP)));
  }

  private ChromeDriver startBrowser() {
    Optional<File> chromium = Programs.find("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = Programs.find("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      String reason = "The report's browser test is skipped: install chromium and chromedriver.";
      System.err.println(reason);
      abort(reason);
    }
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--window-size=1300,2000");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @Test
  void theReportWorksOfflineAndShowsNamesAsText() throws Exception {
    Path report = Files.writeString(folder.resolve("report.html"), new Report(results()).html());
    browser = startBrowser();
    try {
      browser.get(report.toUri().toString());
      plotsShowTheRuns();
      namesAreText();
      theTableSortsByValue();
      theScatterFollowsItsMenus();
      aPlotSavesAsWellFormedSvg();
      assertEquals(List.of(), log("browser"));
      List<String> requests =
          log("performance").stream()
              .filter(event -> event.contains("\"Network.requestWillBeSent\""))
              .filter(event -> !event.contains("\"url\":\"data:"))
              .toList();
      assertEquals(1, requests.size(), requests.toString());
      assertTrue(requests.get(0).contains("report.html"));
    } finally {
      browser.quit();
    }
  }

  private void plotsShowTheRuns() {
    for (String plot : List.of("nodes", "seconds", "cactus", "root", "scatter")) {
      assertFalse(texts("#" + plot + " svg path[fill='#0072b2']").isEmpty(), plot);
    }
    assertEquals("[[10,500],[50,5000]]", points("nodes", 0));
    assertEquals("[[1,0.1],[2,0.9]]", points("cactus", 0));
    assertEquals("[[10,37.5],[50,25]]", points("root", 0));
    assertTrue(String.join("", texts("#nodes text")).contains("a limit stopped a run"));
    assertEquals(List.of("FEASIBLE (time-out)"), texts("#runs .stopped td:nth-child(3)"));
  }

  private void namesAreText() {
    assertTrue(texts("#runs td").containsAll(List.of(SCRIPT, MARKUP)));
    assertTrue(texts("#disagreements li").get(0).startsWith(SCRIPT + ": <b>&/dom/input claims"));
    assertTrue(texts("#cactus text").contains("<b>&"));
    browser.executeScript(
        "echarts.getInstanceByDom(document.getElementById('cactus'))"
            + ".dispatchAction({type: 'showTip', seriesIndex: 1, dataIndex: 2})");
    assertTrue(String.join("", texts("#cactus div")).contains(MARKUP));
    assertEquals(List.of(), texts("img, b"));
    assertEquals(2, browser.findElements(By.tagName("script")).size());
  }

  private void theTableSortsByValue() {
    WebElement nodes = browser.findElement(By.cssSelector("#runs th:nth-child(8)"));
    nodes.click();
    assertEquals(
        List.of("0", "20", "30", "100", "900", "5000", ""), texts("#runs td:nth-child(8)"));
    nodes.click();
    assertEquals(
        List.of("5000", "900", "100", "30", "20", "0", ""), texts("#runs td:nth-child(8)"));
  }

  private void theScatterFollowsItsMenus() {
    assertTrue(points("scatter", 1).contains("[100,20]"));
    browser.findElement(By.cssSelector("#second option:first-child")).click();
    assertTrue(points("scatter", 1).contains("[100,100]"));
  }

  private void aPlotSavesAsWellFormedSvg() throws Exception {
    browser.executeScript(
        "HTMLAnchorElement.prototype.click = function () { window.saved = this.href; }");
    browser.findElement(By.className("save")).click();
    String link = (String) browser.executeScript("return window.saved");
    String svg = URLDecoder.decode(link.substring(link.indexOf(',') + 1), StandardCharsets.UTF_8);
    var root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
            .getDocumentElement();
    assertEquals("http://www.w3.org/2000/svg", root.getAttribute("xmlns"));
    assertTrue(root.getTextContent().contains("median nodes"));
  }

  private Object script(String body, Object... arguments) {
    return browser.executeScript("return " + body, arguments);
  }

  private String points(String plot, int series) {
    return (String)
        script(
            "JSON.stringify(echarts.getInstanceByDom(document.getElementById(arguments[0]))"
                + ".getOption().series[arguments[1]].data.map(point => point.value))",
            plot,
            series);
  }

  private List<String> texts(String selector) {
    List<String> texts = new ArrayList<>();
    String all = "[...document.querySelectorAll(arguments[0])].map(node => node.textContent)";
    ((List<?>) script(all, selector)).forEach(text -> texts.add((String) text));
    return texts;
  }

  private List<String> log(String kind) {
    return browser.manage().logs().get(kind).getAll().stream().map(LogEntry::getMessage).toList();
  }
}

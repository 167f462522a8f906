package dev.unify.examples.laws;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs {@link SchemaProperties}, as a build tool would. */
public final class LawsExample {
  /** Held, since a logger that is collected forgets its level. */
  private static final Logger JQWIK_LOG = Logger.getLogger("net.jqwik");

  private LawsExample() {}

  /** Returns one line for each property. */
  public static List<String> run() {
    JQWIK_LOG.setLevel(Level.WARNING);
    List<String> lines = new ArrayList<>();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(SchemaProperties.class))
                // So that jqwik writes no file and prints nothing itself.
                .configurationParameter("jqwik.database", "")
                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                .build(),
            new TestExecutionListener() {
              @Override
              public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                if (test.isTest()) {
                  lines.add(
                      result
                          .getThrowable()
                          .map(
                              error ->
                                  "fails: " + test.getDisplayName() + ": " + error.getMessage())
                          .orElse("holds: " + test.getDisplayName()));
                }
              }
            });
    lines.sort(Comparator.reverseOrder());
    return lines;
  }
}

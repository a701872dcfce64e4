package io.kingpost.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.input.BadInput;
import io.kingpost.input.Documents;
import io.kingpost.mechanics.ModelFile;
import io.kingpost.mechanics.ModelJson;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Stability;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves model files. A bad file is reported, and the others are still solved. */
@Command(name = "solve", description = "Solves plane structures given as JSON or YAML models.")
final class SolveCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The model files.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object for each file.")
  private boolean json;

  @Option(
      names = "--svg",
      paramLabel = "DIR",
      description = "Draw the structure, N, V, M and the deflected shape into this folder.")
  private @Nullable Path svgFolder;

  @Override
  public Integer call() {
    DiagramFiles diagrams = svgFolder == null ? null : new DiagramFiles(svgFolder);
    int exitCode = 0;
    for (Path file : files) {
      try {
        solve(file, diagrams);
      } catch (BadInput bad) {
        spec.commandLine().getErr().println(bad.getMessage());
        exitCode = 1;
      }
    }
    return exitCode;
  }

  private void solve(Path path, @Nullable DiagramFiles diagrams) {
    PrintWriter out = spec.commandLine().getOut();
    ModelFile file = new ModelFile(Documents.read(path));
    file.warnings().forEach(spec.commandLine().getErr()::println);
    Optional<Solution> solution = file.solve();
    Stability stability =
        solution.map(Solution::stability).orElseGet(() -> Stability.of(file.model()));
    Map<String, Double> values = solution.map(file::values).orElse(Map.of());
    if (json) {
      ObjectNode line = JsonNodeFactory.instance.objectNode().put("file", path.toString());
      line.set("stability", ModelJson.write(stability));
      values.forEach(line.putObject("values")::put);
      out.println(line);
    } else {
      out.println(path + ": " + SolutionReport.verdict(stability));
      solution.ifPresent(solved -> SolutionReport.print(out, solved, values));
      out.println();
    }
    if (diagrams != null) {
      List<Path> written = diagrams.write(path, file.model(), solution.orElse(null));
      if (!json) {
        written.forEach(svg -> out.println("Wrote " + svg));
        out.println();
      }
    }
  }
}

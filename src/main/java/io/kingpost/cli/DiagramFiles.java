package io.kingpost.cli;

import io.kingpost.figures.DiagramFigure;
import io.kingpost.figures.Drawing;
import io.kingpost.figures.Lettering;
import io.kingpost.figures.Marks;
import io.kingpost.figures.Notation;
import io.kingpost.figures.Size;
import io.kingpost.figures.StructureFigure;
import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Solution;
import io.kingpost.text.Lang;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the figures of models into a folder, named after each model's file. */
final class DiagramFiles {
  private final Path folder;
  private final Set<String> stems = new HashSet<>();

  DiagramFiles(Path folder) {
    this.folder = folder;
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** An unstable model has no solution, and only its structure is drawn. */
  List<Path> write(Path source, Model model, @Nullable Solution solution) {
    String stem = stem(source);
    List<Path> written = new ArrayList<>();
    written.add(
        write(
            stem + "-structure",
            StructureFigure.draw(model, Lettering.UNITLESS, Marks.NONE, Size.STAGE)));
    if (solution != null) {
      for (Quantity quantity : Quantity.values()) {
        Drawing diagram =
            DiagramFigure.draw(
                solution, quantity, Notation.DEFAULT, Size.STAGE, DiagramFigure.Units.NONE);
        written.add(write(stem + "-" + quantity, diagram));
      }
      written.add(write(stem + "-deflection", DiagramFigure.deflection(solution, Size.STAGE)));
    }
    return written;
  }

  /** Files of the same name from different folders are numbered, so that none is overwritten. */
  private String stem(Path source) {
    String name = String.valueOf(source.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    String stem = name;
    for (int copy = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); copy++) {
      stem = name + "-" + copy;
    }
    return stem;
  }

  private Path write(String name, Drawing drawing) {
    Path file = folder.resolve(name + ".svg");
    try {
      return Files.writeString(file, drawing.figure().in(Lang.EN) + "\n");
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static BadInput unwritable(Path path, IOException e) {
    String cause =
        e instanceof FileAlreadyExistsException
            ? "it is a file, not a folder"
            : e instanceof AccessDeniedException ? "permission was denied" : e.getMessage();
    return new BadInput(path + ": cannot write here: " + cause, e);
  }
}

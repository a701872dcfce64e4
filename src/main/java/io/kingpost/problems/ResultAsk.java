package io.kingpost.problems;

import io.kingpost.figures.Notation;
import io.kingpost.problems.working.Symbols;
import io.kingpost.text.Text;
import java.util.List;
import java.util.Optional;

/** Asks for a reaction, an internal force or a displacement. */
record ResultAsk(Site site) implements Ask {
  @Override
  public String id() {
    return site.id();
  }

  @Override
  public Optional<Text> wanted(Notation notation) {
    return Optional.of(Text.of("$" + site.symbol(notation) + "$"));
  }

  @Override
  public Part part(Worksheet sheet) {
    double scale = sheet.variant().structure().scale(site.kind());
    return new Part(
        id(),
        Labels.label(site, sheet.notation()),
        Labels.hint(site),
        site.query(sheet.variant()).toString(),
        List.of(),
        Tolerance.key(sheet.conclude(site), Symbols.unit(site.kind()), scale));
  }

  @Override
  public boolean isAwkward(Variant variant) {
    return site.isDelicate(variant);
  }

  @Override
  public List<Site> sites() {
    return List.of(site);
  }
}

package dev.muster.layers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.network.Change;
import dev.muster.network.Network;
import dev.muster.support.Networks;
import dev.muster.support.SharedData;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceLayersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "dblp",
        "dblp-paper",
        "dblp-disambiguated",
        "vis",
        "ca-GrQc",
        "ca-AstroPh",
        "email-Enron"
      })
  void equalTheReferenceWhenBuiltAndAfterRepairs(String set) {
    List<String> expected = new ArrayList<>();
    for (CSVRecord row : SharedData.rows(SharedData.path("reference/" + set + ".layers.csv"))) {
      expected.add(row.get("weight") + "000/" + row.get("people"));
    }
    List<Change> changes = SharedData.changes(set);
    Network network = Networks.of(changes);
    Layers layers = new Layers(network);
    assertThat(fractions(layers)).isNotEmpty().isEqualTo(expected);

    List<Change.Collaborate> sample =
        new Random(1)
            .ints(0, changes.size())
            .distinct()
            .mapToObj(changes::get)
            .filter(Change.Collaborate.class::isInstance)
            .map(Change.Collaborate.class::cast)
            .limit(300)
            .toList();
    for (Change.Collaborate change : sample) {
      network.apply(new Change.Retract(change.id()));
      layers.refresh();
    }
    assertThat(fractions(layers)).isNotEqualTo(expected).isEqualTo(fractions(new Layers(network)));
    for (Change.Collaborate change : sample) {
      network.apply(change);
      layers.refresh();
    }
    assertThat(fractions(layers)).isEqualTo(expected);
  }

  private static List<String> fractions(Layers layers) {
    List<String> fractions = new ArrayList<>();
    layers.densestFirst().forEach(layer -> fractions.add(layer.weight() + "/" + layer.size()));
    return fractions;
  }
}

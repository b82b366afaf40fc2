package dev.muster.files;

import java.util.List;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;

/**
 * Turns files into a network's input records. What a file holds is recognised from its content,
 * never from its name.
 */
public final class Loader {
  private final ReadOptions options;

  public Loader(ReadOptions options) {
    this.options = options;
  }

  /**
   * Hands each record to the sink as soon as it is read, settings first. The sink may have received
   * records before a failure, so it should be something that can be thrown away.
   *
   * @throws LoadException if an input cannot be read
   */
  public Report read(List<Input> inputs, String network, Consumer<SpecificRecord> sink) {
    return read(inputs, new Facts(network, options, new Ledger(), sink));
  }

  /**
   * Reads all inputs to their end and keeps the records aside, ready to be published.
   *
   * @throws LoadException if an input cannot be read
   */
  public CheckedLoad check(List<Input> inputs, String network) {
    Ledger ledger = new Ledger();
    Spool spool = new Spool();
    try {
      return new CheckedLoad(
          read(inputs, new Facts(network, options, ledger, spool::add)), spool, ledger);
    } catch (RuntimeException e) {
      spool.close();
      throw e;
    }
  }

  private Report read(List<Input> inputs, Facts facts) {
    try (Inventory inventory = new Inventory(options, facts.findings())) {
      inputs.forEach(inventory::add);
      facts.start();
      for (Part part : inventory.parts()) {
        facts.read(part);
      }
      return facts.finish();
    }
  }
}

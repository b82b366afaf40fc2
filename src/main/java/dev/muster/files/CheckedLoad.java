package dev.muster.files;

import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;

/** Records that have all been read and found good. They wait in a temporary file until closed. */
public final class CheckedLoad implements AutoCloseable {
  private final Report report;
  private final Spool spool;
  private final Ledger ledger;

  CheckedLoad(Report report, Spool spool, Ledger ledger) {
    this.report = report;
    this.spool = spool;
    this.ledger = ledger;
  }

  public Report report() {
    return report;
  }

  /** An upper bound on how many records {@link #forEach} gives. */
  public long size() {
    return spool.size();
  }

  /** Gives the records in order, except those that a later one replaces. */
  public void forEach(Consumer<SpecificRecord> sink) {
    spool.forEach(
        record -> {
          if (ledger.isLastWord(record)) {
            sink.accept(record);
          }
        });
  }

  @Override
  public void close() {
    spool.close();
  }
}

package dev.muster.avro;

import org.apache.avro.specific.SpecificRecordBase;
import org.apache.avro.util.ClassSecurityValidator;

/**
 * The base of the generated records. Avro instantiates only classes that it has been told to trust,
 * even in a builder, so the first use of any record tells it.
 */
public abstract class TrustedRecord extends SpecificRecordBase {
  private static final long serialVersionUID = 1L;

  static {
    ClassSecurityValidator.setGlobal(
        ClassSecurityValidator.composite(
            ClassSecurityValidator.getGlobal(),
            type -> type.getPackageName().equals(TrustedRecord.class.getPackageName())));
  }

  TrustedRecord() {}
}

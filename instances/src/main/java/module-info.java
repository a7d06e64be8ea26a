/** Readers, writers and generators of problems. */
module org.arcbound.instances {
  requires static transitive org.jspecify;
  requires transitive org.arcbound.engine;
  requires com.google.common;
  requires java.xml;
  requires it.unimi.dsi.fastutil.core;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports org.arcbound.instances;
  exports org.arcbound.instances.generate;
}

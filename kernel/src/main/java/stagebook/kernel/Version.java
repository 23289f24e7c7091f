package stagebook.kernel;

import stagebook.vm.base.Resources;

/** The version in {@code pom.xml}. */
public final class Version {
  public static final String NUMBER = Resources.text(Version.class, "version.txt").strip();

  private Version() {}
}

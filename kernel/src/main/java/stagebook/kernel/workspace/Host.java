package stagebook.kernel.workspace;

/** Who uses a workspace. It decides the limits, and how messages say to raise them. */
public enum Host {
  NOTEBOOK("raise the limit with %config %s N"),
  COMMAND_LINE("raise the limit with --config %s=N");

  private final String advice;

  Host(String advice) {
    this.advice = advice;
  }

  /** How to raise a limit; {@code %s} stands for its name. */
  public String advice() {
    return advice;
  }

  public String advice(Setting setting) {
    return advice.replace("%s", setting.key());
  }
}

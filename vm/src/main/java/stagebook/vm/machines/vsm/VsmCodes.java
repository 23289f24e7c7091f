package stagebook.vm.machines.vsm;

/** The opcodes of {@link VsmOp}, as object files hold them. Java switches fastest on these. */
final class VsmCodes {
  static final int NOP = 1;
  static final int PUSH = 2;
  static final int LOAD = 3;
  static final int STORE = 4;
  static final int POP = 5;
  static final int ADD = 6;
  static final int SUB = 7;
  static final int MUL = 8;
  static final int HLT = 9;
  static final int JMP = 10;
  static final int IFZ = 11;
  static final int IFP = 12;
  static final int IFN = 13;
  static final int PRI = 14;
  static final int PRB = 15;

  private VsmCodes() {}
}

package stagebook.vm.machines.vrm;

/**
 * The opcodes of {@link VrmOp}, as object files hold them. They are constants so that the run loop
 * can switch on them, which is faster than a switch on an enum.
 */
final class VrmCodes {
  static final int NOP = 1;
  static final int SET = 2;
  static final int MOV = 3;
  static final int ADD = 4;
  static final int SUB = 5;
  static final int MUL = 6;
  static final int HLT = 7;
  static final int JMP = 8;
  static final int IFZ = 9;
  static final int IFP = 10;
  static final int IFN = 11;
  static final int PRI = 12;
  static final int PRB = 13;
  static final int DIV = 14;
  static final int MOD = 15;
  static final int SEQ = 16;
  static final int SNE = 17;
  static final int SLT = 18;
  static final int SLE = 19;
  static final int IFT = 20;
  static final int JEQ = 21;
  static final int JNE = 22;
  static final int JLT = 23;
  static final int JLE = 24;
  static final int LDW = 25;
  static final int STW = 26;
  static final int LDG = 27;
  static final int STG = 28;
  static final int LDF = 29;
  static final int STF = 30;
  static final int ADR = 31;
  static final int CLR = 32;
  static final int ARG = 33;
  static final int CALL = 34;
  static final int ENT = 35;
  static final int RET = 36;
  static final int LIM = 37;
  static final int INP = 38;
  static final int PRW = 39;
  static final int PRN = 40;
  static final int ADN = 41;
  static final int MLN = 42;
  static final int DIF = 43;
  static final int CHK = 44;
  static final int ENV = 45;
  static final int FLD = 46;
  static final int FLDP = 47;
  static final int FLDC = 48;
  static final int REF = 49;
  static final int TUPLE = 50;
  static final int CLOSURE = 51;
  static final int LDH = 52;
  static final int STH = 53;
  static final int STHP = 54;
  static final int STGP = 55;
  static final int ROOTR = 56;
  static final int ROOTF = 57;
  static final int CALLI = 58;
  static final int TAIL = 59;
  static final int TAILI = 60;
  static final int TRY = 61;
  static final int UNTRY = 62;
  static final int RAISE = 63;
  static final int CAUGHT = 64;
  static final int RDI = 65;

  private VrmCodes() {}
}

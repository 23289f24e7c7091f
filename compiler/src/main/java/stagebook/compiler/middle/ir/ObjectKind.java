package stagebook.compiler.middle.ir;

import stagebook.vm.base.Words;

/** What an allocation makes. Only a ref's one field can change afterwards. */
public enum ObjectKind {
  REF,
  TUPLE,
  CLOSURE;

  @Override
  public String toString() {
    return Words.lower(this);
  }
}

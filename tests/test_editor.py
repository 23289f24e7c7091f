"""Indentation and line numbers, in real JupyterLab."""

from playwright.sync_api import expect

# Each is typed with no indentation at all.
LAYOUTS = [
    """\
while n >= x do
begin
    if x >= 2 then
        print x
    else
        skip;
    print 0 % begin
end;
print 1""",
    """\
%%uc
void f(int a,
    int b) {
    int end; // {
    while (a)
        if (b)
            end = 1;
        else
            end = 2;
    if (a) {
        end = 3;
    } else {
        end = 4;
    }
    end = 5;
}
f(1, 2);""",
    """\
%%microc
main()
{
    for (i = 0; i < 2; i = i + 1)
        print(i);
}""",
    """\
%%minila
for i 1 3 {
    x := i ;
}
y := 1 ;""",
    """\
%%slang4
class A(x : int)
    method m() : int =
        self.x
    method n() : int = 1
end;
let f(l : list) : int =
    let a =
        1
    in
    case l of
        inl () -> a
    | inr (p : int) ->
        try
            p
        handle (e : int) -> e;
f(1)""",
    """\
%%grammar
S ::= begin
T ::= (""",
]


def source(lab, index):
    return lab.page.evaluate(
        "at => jupyterapp.shell.currentWidget.model.cells.get(at).sharedModel.getSource()", index
    )


def test_each_language_is_indented_as_it_is_typed(lab):
    lab.open(["" for _ in LAYOUTS])
    for index, layout in enumerate(LAYOUTS):
        lab.cell(index).locator(".cm-line").click()
        lab.page.keyboard.type("\n".join(line.strip() for line in layout.splitlines()))
    assert [source(lab, index) for index in range(len(LAYOUTS))] == LAYOUTS


def test_line_numbers_are_those_of_errors_and_only_in_stagebook_notebooks(lab):
    lab.open(["%run\n\nprint true + 1"])
    numbers = lab.page.locator(".jp-Notebook:visible .cm-lineNumbers .cm-gutterElement:visible")
    expect(numbers).to_have_text(["1", "2", "3"])
    lab.run_all()
    expect(lab.output(0)).to_contain_text(":3:")
    lab.command("notebook:toggle-all-cell-line-numbers")
    expect(numbers).to_have_count(0)
    lab.command("notebook:toggle-all-cell-line-numbers")
    expect(numbers).to_have_count(3)
    lab.page.evaluate(
        "void jupyterapp.shell.currentWidget.sessionContext.changeKernel({ name: 'python3' })"
    )
    expect(numbers).to_have_count(0)

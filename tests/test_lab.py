"""The first minutes of a student, in real JupyterLab."""

from playwright.sync_api import expect
from support import SQUARES


def test_squares_shows_its_code_and_its_trace(lab):
    lab.open([SQUARES, "%vrm", "%trace"])
    lab.run_all()
    expect(lab.output(0)).to_contain_text("81\n100")
    listing = lab.output(1).locator("table").first
    expect(listing.locator("tbody tr")).to_have_count(23)
    expect(listing.locator("tbody tr").nth(8)).to_contain_text("sub r6 r4 r5")
    lab.cell(2).scroll_into_view_if_needed()
    trace = lab.output(2).locator("table").first
    expect(trace.locator("tbody tr")).to_have_count(135)
    expect(trace.locator("tbody tr").last).to_contain_text("hlt")


def test_the_stop_button_keeps_the_variables(lab):
    endless = "%config steps none seconds 150\nwhile true do set x := x + 1"
    lab.open(["set x := 7", endless, "x"])
    lab.command("notebook:run-cell-and-select-next")
    lab.page.keyboard.press("Shift+Enter")
    expect(lab.output(1)).to_contain_text("steps so far")
    lab.page.locator("[data-command='notebook:interrupt-kernel']").first.click()
    expect(lab.output(1)).to_contain_text("interrupted")
    expect(lab.output(1)).not_to_contain_text("steps so far")
    # A cell sent before the failed one has ended counts as queued behind it, and is aborted.
    lab.wait_until_idle()
    lab.command("notebook:run-cell")
    expect(lab.output(2).locator(".jp-OutputArea-output")).to_have_text("7")

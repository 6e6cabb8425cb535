"""The page in Chromium. Every test also fails on a script error or a request to another host."""

import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from kaldan import memory, terms

KL, DA = "Illu angivoq.", "Huset er stort."
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        pytest.skip("needs Chromium (Debian: chromium)")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, address):
    faults = []
    with browser.new_context() as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda m: "Security Policy" in m.text and faults.append(m.text))
        page.on("request", lambda r: "//127.0.0.1:" in r.url or faults.append(r.url))
        page.goto(address)
        yield page
    assert faults == []


def translate(page, text):
    page.fill("#source", text)
    page.keyboard.press("Control+Enter")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def test_pointing_at_a_word_lights_its_morphemes(page):
    translate(page, "Illu 𝄞 anginngilaq.")
    page.locator(".word", has_text="ikke").hover()
    expect(page.locator(".source mark")).to_have_text("nngilaq")


def test_an_alternative_is_chosen_and_undone_by_keyboard(page):
    sentence = "Illu angisooq pisiaraa."
    translate(page, sentence)
    page.locator(".word").first.focus()
    first = page.locator(".danish").inner_text()
    page.keyboard.press("End")
    expect(page.locator(".source mark")).to_have_text("Illu")
    page.keyboard.press("Enter")
    expect(page.get_by_role("menuitemradio").first).to_be_focused()
    for _ in range(page.locator(".choice").all_inner_texts().index("bygning")):
        page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator(".danish")).to_contain_text(re.compile("(en stor|den store) bygning"))
    expect(page.locator(".word.pinned")).to_be_focused()
    translate(page, f"{sentence} Qulxorfik angivoq.")
    expect(page.locator(".word.guessed, .word.untranslated")).to_have_count(1)
    page.locator(".word.pinned").click()
    page.get_by_role("menuitem", name="Fortryd valget").click()
    expect(page.locator(".danish").first).to_have_text(first)


def test_the_explanation_fits_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 700})
    translate(page, "Angutip illu angisooq Nuummiittoq pisiarisimanngilaa.")
    press(page, "Forklar")
    expect(page.locator(".tree g")).to_have_count(5)
    expect(page.locator(".part", has_text="nngilaa")).to_contain_text("ikke")
    expect(page.locator(".grounds").first).to_contain_text("Den valgte")
    page.locator(".word").last.click()
    expect(page.locator(".choice").first).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_a_correction_is_saved_and_its_rule_applies_only_when_accepted(page):
    memory.save("Illu mikivoq.", "Villaen er lille.")
    translate(page, f"{KL} Illu pisiaraa.")
    expect(page.locator(".matches").first).to_contain_text("Villaen er lille.")
    press(page, "Ret")
    page.get_by_label("Din oversættelse").fill("Villaen er stor.")
    page.keyboard.press("Enter")
    expect(page.locator(".danish").first).to_have_text("Villaen er stor.")
    expect(page.locator(".proposal").first).to_contain_text("Illu mikivoq.")
    assert (memory.exact(KL), terms.listed()) == ("Villaen er stor.", [])
    expect(page.locator(".danish").last).not_to_contain_text("villa")
    press(page, "Brug reglen")
    expect(page.locator(".danish").last).to_contain_text("villa")
    press(page, "Glem")
    expect(page.locator(".badge")).to_have_count(0)
    assert memory.exact(KL) is None


def test_a_term_is_saved_from_a_word_and_removed_from_the_list(page):
    translate(page, KL)
    page.locator(".word").first.click()
    page.get_by_role("menuitem", name="Ny term for »illu«").click()
    page.keyboard.type("villa\n")
    expect(page.locator(".danish")).to_have_text("Villaen er stor.")
    press(page, "Mine termer")
    page.get_by_label("Søg i termerne").fill("VILLA")
    press(page, "Slet illu")
    expect(page.locator(".danish")).to_have_text(DA)


def test_markup_in_a_text_stays_text(page):
    memory.save(KL, "<b>stort</b>")
    translate(page, f"{KL}\n<img src=x> angivoq.")
    expect(page.locator(".danish").first).to_have_text("<b>stort</b>")
    expect(page.locator("#sentences :is(b, img)")).to_have_count(0)


def test_documents_are_dropped_in_and_downloaded(page):
    files = page.evaluate_handle(
        """text => {
            const files = new DataTransfer();
            files.items.add(new File([text], "år.txt"));
            files.items.add(new File(["PK\\x03\\x04"], "broken.docx"));
            return files;
        }""",
        KL,
    )
    page.dispatch_event("body", "drop", {"dataTransfer": files})
    with page.expect_download() as download:
        page.get_by_role("link", name="Hent oversættelsen").click()
    assert download.value.path().read_text() == DA
    assert download.value.suggested_filename.endswith("r.da.txt")
    expect(page.get_by_role("alert")).to_contain_text("broken.docx")


def test_the_saved_text_keeps_its_layout(page):
    translate(page, f"- {KL}\n\nDet er en dansk sætning, og den bliver stående.\n")
    expect(page.locator(".danish")).to_have_text(f"- {DA}")
    with page.expect_download() as download:
        press(page, "Hent som tekst")
    wanted = f"- {DA}\n\nDet er en dansk sætning, og den bliver stående.\n"
    assert download.value.path().read_text("utf-8") == wanted


@pytest.mark.parametrize("route", ["split", "review"])
def test_an_error_replaces_the_previous_translation(page, route):
    translate(page, "Illu mikivoq.")
    expect(page.locator(".danish")).to_be_visible()
    page.route(f"**/{route}", lambda request: request.abort(), times=1)
    translate(page, KL)
    expect(page.get_by_role("alert")).to_contain_text("Ingen forbindelse")
    expect(page.locator(".danish")).to_have_count(0)
    press(page, "Prøv igen")
    expect(page.locator(".danish")).to_have_text(DA)


def test_a_sentence_that_fails_shows_its_error(page, service, monkeypatch):
    monkeypatch.setattr(service.personal.engine, "stages", lambda sentence: 1 / 0)
    translate(page, KL)
    expect(page.locator(".target").get_by_role("alert")).to_contain_text("ZeroDivisionError")


@pytest.mark.parametrize("route", ["split", "review"])
def test_a_late_answer_never_overwrites_a_newer_one(page, route):
    held = []
    page.route(f"**/{route}", lambda request: held.append(request), times=1)
    with page.expect_request(f"**/{route}"):
        translate(page, "Illu mikivoq.")
    translate(page, KL)
    expect(page.locator(".danish")).to_have_text(DA)
    with page.expect_request_finished():
        held[0].continue_()
    # One more round trip, so that the page has had the time to act on the late answer.
    page.evaluate("async () => (await fetch('languages')).json()")
    assert page.locator(".target").all_inner_texts() == [DA]


def test_a_shared_server_asks_for_its_key(page, shared):
    memory.save(KL, "Gemt.")
    page.goto(shared[0])
    translate(page, KL)
    expect(page.locator(".danish")).to_have_text(DA)
    press(page, "Ret")
    page.keyboard.press("Enter")
    page.locator("#key-value").fill("wrong")
    press(page, "Brug nøglen")
    expect(page.locator("#key").get_by_role("alert")).to_contain_text("Invalid API key")
    page.locator("#key-value").fill(shared[1])
    press(page, "Brug nøglen")
    expect(page.locator(".danish")).to_have_text("Gemt.")

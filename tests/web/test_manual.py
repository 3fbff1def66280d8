import re
from urllib.parse import unquote, urljoin, urlsplit

import lxml.html
import pytest
from playwright.sync_api import expect

from compliance.formats.branding import Branding
from compliance.rulebook.catalog import Rulebook
from compliance.web.app import create_app
from tests.support import EXAMPLES, ROOT, made_up_rule
from tests.web.support import faults_of

MANUAL = sorted(path.relative_to(ROOT).as_posix() for path in (ROOT / "docs").rglob("*.md"))


def tree_of(client, address):
    return lxml.html.fromstring(client.get(address).text)


def is_served(client, address):
    parts = urlsplit(address)
    with client.get(parts.path, follow_redirects=True) as response:
        if response.status_code != 200:
            return False
        return not parts.fragment or f'id="{unquote(parts.fragment)}"' in response.text


@pytest.mark.parametrize("name", ["README.md", "CONTRIBUTING.md", *MANUAL])
def test_every_link_and_picture_of_a_page_works_without_a_network(client, name):
    address = f"/help/{name}"
    tree = tree_of(client, address)
    assert len(tree.xpath("//article/h1")) == 1
    links = [link for link in tree.xpath("//article//@href") if not link.startswith("https://")]
    targets = {urljoin(address, target) for target in links + tree.xpath("//article//@src")}
    assert [target for target in targets if not is_served(client, target)] == []


def test_the_contents_list_every_page(client):
    listed = tree_of(client, "/help/docs/README.md").xpath("//article//@href")
    assert {path.name for path in (ROOT / "docs").glob("*.md")} - set(listed) == {"README.md"}


def test_every_topic_that_a_template_names_is_in_the_manual(client):
    templates = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "templates" / "web").rglob("*.html"))
    topics = set(re.findall(r'help_link\("([\w#-]+)"', templates))
    assert len(topics) > 10
    addresses = [re.sub(r"^([\w-]+)", r"/help/docs/\1.md", topic) for topic in topics]
    assert [address for address in addresses if not is_served(client, address)] == []


@pytest.mark.parametrize(
    ("address", "topic"),
    [
        ("/", "web-prepare.md"),
        ("/prepare/fl-hmo", "standards/fl-hmo.md"),
        ("/prepare/many-states", "web-prepare.md#one-form-in-many-states"),
        ("/review/", "web-review.md"),
        ("/review/under/fl-hmo", "web-review.md#the-workbench"),
        ("/compare/", "web-compare.md"),
        ("/fit/", "web-fit.md"),
        ("/states/", "states.md#the-states-tab"),
    ],
)
def test_each_tab_links_to_its_own_help(client, address, topic):
    assert f"/help/docs/{topic}" in tree_of(client, address).xpath("//a[@class='help']/@href")


def test_a_users_own_standard_links_to_no_page_of_ours(tmp_path):
    made_up_rule(tmp_path)
    client = create_app(Rulebook([tmp_path]), Branding()).test_client()
    page = client.get("/prepare/zz-test").text
    assert "What this standard rests on" in page
    assert "/help/docs/standards/" not in page


@pytest.mark.parametrize(
    ("words", "target"),
    [
        ("old experience", "verdicts.md#old-experience"),
        ("BUHLMANN k", "glossary.md#words-of-the-trade"),
        ("on level premium", "glossary.md#words-of-the-trade"),
    ],
)
def test_a_search_finds_its_section_whatever_the_capitals_accents_and_hyphens(client, words, target):
    found = tree_of(client, f"/help/search?words={words}").xpath("//article//@href")
    assert f"/help/docs/{target}" in found
    assert [address for address in found if not is_served(client, address)] == []


@pytest.mark.parametrize("words", ["", "credibility zzzz", '"><b>zzzz'])
def test_a_search_without_a_match_says_so_and_keeps_the_words_as_text(client, words):
    tree = tree_of(client, f"/help/search?words={words}")
    assert "No section holds" in tree.xpath("string(//article)")
    assert tree.xpath("string(//input[@name='words']/@value)") == words


def test_an_example_is_downloaded_as_it_is(client):
    assert "/help/examples/exhibit/experience.csv" in tree_of(client, "/help/examples/exhibit").xpath("//@href")
    with client.get("/help/examples/exhibit/experience.csv") as response:
        assert response.headers["Content-Disposition"] == "attachment; filename=experience.csv"
        assert response.data == (EXAMPLES / "exhibit" / "experience.csv").read_bytes()


@pytest.mark.parametrize("name", ["pyproject.toml", "docs/../pyproject.toml", "compliance/errors.py", "docs/none.md"])
def test_nothing_but_the_manual_and_its_files_is_served(client, name):
    response = client.get(f"/help/{name}")
    assert response.status_code == 404
    assert "The manual has no such page" in response.text


@pytest.mark.slow
@pytest.mark.parametrize("width", [1280, 375])
def test_help_opens_beside_the_work_and_shows_its_pictures(page, address, width):
    page.goto(address + "prepare/fl-hmo")
    page.get_by_label("Company", exact=True).fill("Example Health (fictional)")
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Help with this page").click()
    manual = opened.value
    manual.set_viewport_size({"width": width, "height": 800})
    manual.get_by_role("link", name="Contents of the manual").click()
    manual.locator("article a[href='walk-actuary.md']").first.click()
    manual.wait_for_url("**/walk-actuary.md")
    widths = manual.evaluate("[...document.images].map((image) => image.naturalWidth)")
    assert min(widths) > 0
    assert faults_of(manual, width) == []
    manual.get_by_label("Search the manual").fill("old experience")
    manual.keyboard.press("Enter")
    expect(manual.locator("article a").first).to_have_text("Findings and verdicts: Old experience")
    expect(page.get_by_label("Company", exact=True)).to_have_value("Example Health (fictional)")

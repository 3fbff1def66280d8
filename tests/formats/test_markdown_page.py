from compliance.formats.markdown_page import read_markdown


def test_a_heading_gets_the_anchor_that_github_gives_it():
    page = read_markdown("# Bühlmann's `k`, and Z\n\n## Limits\n\n## Limits\n")
    assert [heading.anchor for heading in page.headings] == ["bühlmanns-k-and-z", "limits", "limits-1"]
    assert '<h2 id="limits-1">' in page.html


def test_a_heading_holds_the_plain_text_under_it():
    page = read_markdown("# A\n\nOne **bold**\nline.\n\n| x | y |\n|---|---|\n| 1 | [2](b.md) |\n\n## B\n\nOther")
    assert [heading.paragraphs for heading in page.headings] == [("One bold line.", "x · y", "1 · 2"), ("Other",)]


def test_html_stays_text():
    assert read_markdown("a <script>b</script>").html == "<p>a &lt;script&gt;b&lt;/script&gt;</p>\n"


def test_a_generated_page_does_not_show_its_opening_comment():
    assert read_markdown("<!-- Generated. -->\n\nText").html == "<p>Text</p>\n"


def test_links_and_pictures_are_listed_but_not_those_in_code():
    page = read_markdown("[a](a.md#b) ![c](c.png) `[d](d.md)`\n\n| x |\n|---|\n| [e](e.md) |\n")
    assert page.targets == ("a.md#b", "c.png", "e.md")


def test_a_table_needs_no_inline_style():
    html = read_markdown("| a | b |\n|:-:|--:|\n| 1 | 2 |\n").html
    assert "style" not in html
    assert '<td class="figure">2</td>' in html

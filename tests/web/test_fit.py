"""The tab Fit, without a browser."""

import html
import io
import json
import re
import sys
import threading

import pytest

import compliance
from compliance import resources
from compliance.web.exchange.streaming import Channel
from compliance.web.fitting.tasks import TASKS
from tests.web.support import posted_by, text_of

# By hand: the variance within is 1,000 × 16 / 3 and that between is 16 - 8 / 3, so k is 400.
BOOK = "risk,period,ratio,weight\nA,1,1,1000\nA,2,5,1000\nB,1,9,1000\nB,2,5,1000\nC,1,11,1000\nC,2,11,1000\n"
KEY_OR_OPTION = re.compile(r"--[a-z]|\b[a-z]+_[a-z_0-9]+\b|\b(?:co|fl|tx|ca|nc)-[a-z]+|=VALUE")


def post(client, address, content, task, name="book.csv", **values):
    data = {"task": task, "files": (io.BytesIO(content.encode()), name), **values}
    return client.post(address, data=data)


def messages(client, content, task="buhlmann", **values):
    return [json.loads(line) for line in post(client, "/fit/check", content, task, **values).text.splitlines()]


def fields_for(client, content, task="buhlmann"):
    """Returns what the page would post once it has drawn the lists for a file."""
    return posted_by(next(message["choices"] for message in messages(client, content, task) if "choices" in message))


def last(client, content, task="buhlmann", changes=None):
    return messages(client, content, task, **fields_for(client, content, task) | (changes or {}))[-1]


def example(task):
    return (resources.EXAMPLES / "data" / TASKS[task].example).read_text()


def test_plain_titles_are_preselected_and_a_doubtful_one_is_not(client):
    fields = fields_for(client, "Risk ID,Year,Quarter,Losses,Exposure\nA,1,1,5,2\n")
    chosen = {key: title for key, title in fields.items() if key.startswith("column.") and title}
    assert chosen == {"column.risk": "Risk ID", "column.loss": "Losses", "column.weight": "Exposure"}


def test_the_curves_follow_each_formula_in_the_named_measure(client):
    text = text_of(last(client, BOOK, changes={"measure": "life_years"})["html"])
    # 400 / 800 and 2,000 / 2,400; the roots of 400 / 2,000 and of 1.
    assert "Life years 40 200 400 1,000 2,000 4,000" in text
    assert re.search(r"Fitted \S+ \S+ 50% \S+ 83.33%", text)
    assert re.search(r"Colorado health rate filings \S+ \S+ 44.72% \S+ 100%", text)
    assert "Life years alone" in text


def test_member_months_are_twelve_to_a_life_year(client):
    text = text_of(last(client, BOOK, changes={"measure": "member_months"})["html"])
    # The root of 2,500 / 24,000.
    assert re.search(r"Member months \S+ \S+ 2,500 .* Colorado health rate filings \S+ \S+ 32.27%", text)


@pytest.mark.parametrize("measure", ["", "exposure"])
def test_no_state_stands_beside_a_measure_that_it_does_not_count(client, measure):
    markup = last(client, BOOK, changes={"measure": measure})["html"]
    assert markup.count("<polyline") == 1


def test_a_column_that_is_set_to_none_is_not_read_and_the_measure_lapses(client):
    text = text_of(last(client, BOOK, changes={"column.weight": "", "measure": "life_years"})["html"])
    assert "one half 0.400000" in text
    assert "k counts periods" in text
    assert "Colorado" not in text


def test_risks_that_do_not_differ_give_nothing_to_carry(client):
    markup = last(client, "risk,period,ratio\nA,1,1\nA,2,5\nB,1,5\nB,2,1\n")["html"]
    assert "Warning." in markup
    assert "Carry into Prepare</button>" not in markup


@pytest.mark.parametrize(
    ("content", "task", "changes", "field", "words"),
    [
        (BOOK, "buhlmann", {"column.risk": ""}, "column.risk", "Choose the column"),
        (BOOK, "buhlmann", {"column.loss": "weight"}, "column.weight", "“Loss” too"),
        (BOOK, "buhlmann", {"column.period": ""}, "", "Choose it under “Period”"),
        (BOOK.replace("A,2,5", "A,2,five"), "buhlmann", {}, "", 'row 3, column "ratio"'),
        ("risk,period,ratio\nA,1,1\nB,1,2\n", "buhlmann", {}, "", "“Variance within a risk”"),
        (example("fuhrer"), "fuhrer", {"fuhrer.bootstrap": "many"}, "fuhrer.bootstrap", "many"),
        (BOOK, "backtest", {"column.weight": ""}, "column.weight", "Choose the column"),
        (example("full-standard"), "full-standard", {"full-standard.tolerance": "5"}, "full-standard.tolerance", "5%"),
        (BOOK, "buhlmann", {"buhlmann.process": "poisson", "buhlmann.detrend": "true"}, "", "Untick “Restate"),
    ],
    ids=[
        "no risk",
        "one column twice",
        "no period",
        "bad cell",
        "one period",
        "bad option",
        "no size",
        "5 for 5%",
        "two options",
    ],
)
def test_bad_input_is_refused_at_its_place_in_the_pages_words(client, content, task, changes, field, words):
    problem = last(client, content, task, changes)["problems"][0]
    assert problem["field"] == field
    assert words in problem["message"]
    assert not KEY_OR_OPTION.search(problem["message"])


@pytest.mark.parametrize("content", ["", "\0\0\0", "PK\x03\x04 broken"])
def test_a_file_without_a_table_is_refused_by_its_name(client, content):
    assert "book.csv" in messages(client, content)[-1]["problems"][0]["message"]


def test_the_users_text_stays_text(client):
    content = BOOK.replace("risk,", "my_risk <i>,").replace("A,", "<script>a_b</script>,")
    replies = messages(client, content, **fields_for(client, content) | {"column.risk": "my_risk <i>"})
    markup = "".join(reply.get("choices", "") + reply.get("html", "") for reply in replies)
    assert "<script>" not in markup
    assert "<i>" not in markup
    assert 'Read "my_risk <i>" as risk' in text_of(replies[-1]["html"])


@pytest.mark.slow
@pytest.mark.parametrize("task", TASKS)
def test_each_example_is_shown_without_a_key_or_an_option(client, task):
    text = text_of(last(client, example(task), task)["html"])
    for title in example(task).splitlines()[0].split(","):
        text = text.replace(f'"{title}"', "")
    assert KEY_OR_OPTION.findall(text) == []


def test_a_bootstrap_reports_its_progress(client):
    replies = messages(client, example("fuhrer"), "fuhrer", **{"fuhrer.bootstrap": "1,000"})
    counts = [reply["progress"]["done"] for reply in replies if "done" in reply.get("progress", {})]
    assert counts
    assert counts == sorted(counts)
    assert "Intervals" in replies[-1]["html"]


def test_work_stops_once_the_browser_has_left():
    channel = Channel()
    has_left = threading.Event()
    done = []

    def work(channel):
        for step in channel.track(range(10), 10, "Counting"):
            done.append(step)
            has_left.wait()
        return {}

    worker = threading.Thread(target=channel.run, args=(work,))
    worker.start()
    lines = channel.lines()
    next(lines)
    lines.close()
    has_left.set()
    worker.join()
    assert done == [0]


@pytest.mark.slow
def test_a_large_upload_never_touches_the_disk(client):
    rows = "".join(f"R{risk},{period},{risk % 7 + period % 2},9\n" for risk in range(20_000) for period in range(3))
    boundary = "part"
    body = (
        f'--{boundary}\r\nContent-Disposition: form-data; name="task"\r\n\r\nbuhlmann\r\n--{boundary}\r\n'
        'Content-Disposition: form-data; name="files"; filename="held.csv"\r\n\r\n'
        f"risk,period,ratio,weight\n{rows}\r\n--{boundary}--\r\n"
    )
    touched = []
    is_watching = [True]

    def watch(event, arguments):
        if not is_watching or event != "open" or "__pycache__" in str(arguments[0]):
            return
        if set(arguments[1] or "w") & set("wax+") or "held.csv" in str(arguments[0]):
            touched.append(arguments[0])

    sys.addaudithook(watch)
    try:
        for address in ("/fit/check", "/fit/result.csv", "/fit/standard.yaml"):
            reply = client.post(address, data=body, content_type=f"multipart/form-data; boundary={boundary}")
            assert reply.status_code == 200
            assert '"problems"' not in reply.text
    finally:
        is_watching.clear()
    assert touched == []


def carried(client, reply, **entries):
    """Returns the address of the form that a result opens in Prepare, and what that form would post."""
    standard, values = re.search(r'data-carries-to="([^"]*)" data-values="([^"]*)"', reply["html"]).groups()
    form = client.post(f"/prepare/{standard}/form", data=json.loads(html.unescape(values))).json["html"]
    return f"/prepare/{standard}", posted_by(form) | {f"inputs.{name}": text for name, text in entries.items()}


def check_saved(client, address, values, folder):
    path = folder / "filing.yaml"
    path.write_bytes(client.post(f"{address}/filing.yaml", data=values).data)
    return compliance.check(path)


@pytest.mark.slow
def test_fuhrers_parameters_give_his_formula_in_the_saved_filing(client, tmp_path):
    fit = compliance.fit("fuhrer", resources.EXAMPLES / "data" / "members.csv")
    k1, k2, k3 = (max(k, 0) for k in (fit.k1, fit.k2, fit.k3))
    address, values = carried(client, last(client, example("fuhrer"), "fuhrer"), members="30")
    expected = (fit.persistency * k1 + (30 - fit.persistency) * k2) / (1 + 29 * k3)
    assert check_saved(client, address, values, tmp_path).values["credibility"] == pytest.approx(expected)
    assert "SHA-256" in client.post(f"{address}/memorandum.html", data=values).text


@pytest.mark.slow
def test_a_full_standard_goes_into_the_filing_with_its_evidence(client, tmp_path):
    # The mean is 100 and the variance 40,000 × 500 / 499, so (1.959964 / 0.1)² × 4.008 is 1,540 life years.
    content = "claims,note\n" + "0,a\n0,a\n0,a\n0,a\n500,a\n" * 100
    options = {"probability": "95%", "tolerance": "10%", "pooling_point": "200; 1,000"}
    reply = last(client, content, "full-standard", {f"full-standard.{name}": text for name, text in options.items()})
    assert "Full standard 1,540 life years" in text_of(reply["html"])
    assert "Colorado health rate filings 2,000 life years 8.8%" in text_of(reply["html"])
    address, values = carried(client, reply, measured_size="385")
    assert check_saved(client, address, values, tmp_path).values["credibility"] == pytest.approx(0.5)
    assert "500 member-years, of which 400 had no claims" in text_of(
        client.post(f"{address}/memorandum.html", data=values).text
    )


@pytest.mark.slow
def test_a_back_test_is_that_of_the_command_and_reaches_the_memorandum(client):
    content = example("backtest")
    laws = ["fl-hmo", "tx-credit:coverage=life"]
    fields = fields_for(client, content, "backtest") | {f"test.{law}": "true" for law in laws}
    expected = compliance.backtest(resources.EXAMPLES / "data" / "portfolio.csv", laws, weight=fields["column.weight"])
    sent = post(client, "/fit/result.json", content, "backtest", **fields).json
    assert {row["standard"]: row["squared_error"] for row in sent["rows"]} == pytest.approx(
        {row.standard: row.squared_error for row in expected.rows}
    )
    assert post(client, "/fit/result.pdf", content, "backtest", **fields).data.startswith(b"%PDF")
    reply = messages(client, content, "backtest", **fields)[-1]
    address, values = carried(client, reply, credibility_formula="selected", selected_credibility="50%")
    memorandum = client.post(f"{address}/memorandum.html", data=values).text
    assert re.search(r"<td[^>]*>No credibility \(Z = 0\)</td>", memorandum)


def test_a_back_test_of_too_little_data_is_refused_with_the_reason(client):
    assert "at least three" in last(client, BOOK, "backtest")["problems"][0]["message"]


@pytest.mark.parametrize(
    ("task", "header", "role", "title"),
    [
        ("buhlmann", "Group,Year,Member months,Incurred claims", "risk", "Group"),
        ("buhlmann", "Employer no.,Year,Group size,Losses", "risk", "Employer no."),
        ("buhlmann", "Class,Policy,Year,Losses", "risk", ""),
        ("full-standard", "Member ID,Year,# Claims,Allowed claims", "claims", "Allowed claims"),
        ("full-standard", "Member ID,Year,Paid claims,Allowed claims", "claims", ""),
        ("full-standard", "Member ID,Year,Claim count,Premium paid", "claims", ""),
    ],
)
def test_the_one_title_that_suggests_a_role_is_preselected(client, task, header, role, title):
    assert fields_for(client, f"{header}\nA,2025,5,2\n", task).get(f"column.{role}", "") == title


def test_a_missing_column_is_asked_for_by_its_role(client):
    problems = last(client, BOOK, changes={"column.risk": ""})["problems"]
    assert [problem["message"] for problem in problems] == ["Choose the column for “Risk”."]


def test_the_account_of_the_columns_is_not_taken_for_advice(client):
    rows = "".join(f"M{number},{6 + number % 7},{number * 37 % 900}\n" for number in range(60))
    text = text_of(last(client, f"Member ID,Months enrolled,Allowed claims\n{rows}", "full-standard")["html"])
    assert '"Months enrolled" as member months' in html.unescape(text)

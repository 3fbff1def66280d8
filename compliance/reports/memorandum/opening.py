"""What the memorandum says first: what is requested, and why."""

from collections.abc import Iterator
from fractions import Fraction

from compliance.analysis.effects import effect_on_rate
from compliance.analysis.rate import rate_step, rate_unit
from compliance.assessment.calculation import Calculation
from compliance.assessment.outcome import Assessment
from compliance.errors import capitalized
from compliance.figures.dates import long_date
from compliance.figures.showing import show
from compliance.filing.model import Identity
from compliance.formula.values import ABSENT
from compliance.reports.exhibits import headline_labels
from compliance.reports.memorandum.evidence import departure_from_evidence
from compliance.reports.memorandum.steps import stated_figures
from compliance.reports.voice import Voice, choice_in_words, with_article, with_unit
from compliance.results.wording import Labelled
from compliance.rulebook.fields import Message
from compliance.rulebook.vocabulary import CREDIBILITY


def request(identity: Identity, calculation: Calculation, voice: Voice) -> str:
    """Returns the sentence that says what the filing asks for. Without a proposal, it says what the filing is for."""
    subject = ""
    if identity.product:
        subject += f" for {identity.product}"
    if voice.state and "," in subject:
        subject += ","
    if voice.state:
        subject += f" in {voice.state}"
    company = identity.company or "The company"
    proposal = _proposal(calculation, voice)
    if not proposal:
        return _with_one_stop(f"{company} presents this calculation{subject}")
    if identity.effective_on:
        subject += f", effective {long_date(identity.effective_on)}"
    return _with_one_stop(f"{company} requests {proposal}{subject}")


def reasons(assessment: Assessment, calculation: Calculation, voice: Voice) -> str:
    """Returns the sentences that lead from the experience to the result, and from that to the request."""
    # A sentence of the rule would credit the experience with a figure that was stated in its place.
    stated_names = stated_figures(assessment, calculation).keys()
    sentences = []
    told_names: set[str] = set()
    for message in _messages(calculation):
        is_known = not any(isinstance(calculation.values[name], ABSENT) for name in message.names)
        if is_known and stated_names.isdisjoint(message.names):
            sentences.append(message.filled_in(lambda name: _figure(name, calculation, voice)))
            told_names.update(message.names)

    if CREDIBILITY not in told_names:
        sentences.insert(0, _statement_of(CREDIBILITY, calculation, voice))
    rate_name = rate_step(calculation)
    if rate_name and rate_name not in (*told_names, CREDIBILITY):
        sentences.append(_statement_of(rate_name, calculation, voice))
    sentences.append(_request_beside_result(calculation))
    return " ".join(filter(None, sentences))


def _statement_of(name: str, calculation: Calculation, voice: Voice) -> str:
    """Returns a sentence that gives a step's figure, or nothing if there is no such figure."""
    steps = calculation.rule.steps
    if name not in steps or calculation.number(name) is None:
        return ""
    return _sentence(f"{with_article(steps[name].label)} is {_figure(name, calculation, voice)}")


def _figure(name: str, calculation: Calculation, voice: Voice) -> str:
    """Returns a figure, in dollars and with its unit if it is part of a blend whose unit the filing shows."""
    unit = rate_unit(calculation)
    value = calculation.number(name)
    if not unit or value is None or name not in _names_in_a_blend(calculation):
        return voice.figure(name)
    return f"{with_unit(calculation.shown(name), 'money')} {unit}"


def _names_in_a_blend(calculation: Calculation) -> set[str]:
    """Returns the rates that are plain numbers, and those that their sentences name. A law words its own units."""
    rule = calculation.rule
    if not rule.file.is_filers_own or rule.file.rate is None:
        return set()
    names = set(rule.file.rate.supported)
    for rate_name in rule.file.rate.supported:
        message = rule.steps[rate_name].in_opening
        if message:
            names.update(message.names)
    return {name for name in names if calculation.kind_of(name) == "number"}


def departures(assessment: Assessment, calculation: Calculation, voice: Voice) -> str:
    """Returns a sentence for each of the company's own figures that differs from the calculated one."""
    sentences = [
        *_on_stated_figures(assessment, calculation, voice),
        *_on_submitted_figures(assessment, calculation),
        departure_from_evidence(assessment, calculation),
    ]
    return " ".join(filter(None, sentences))


def _on_stated_figures(assessment: Assessment, calculation: Calculation, voice: Voice) -> Iterator[str]:
    steps = calculation.rule.steps
    for name, by_formula in stated_figures(assessment, calculation).items():
        subject = with_article(steps[name].label)
        if steps[name].type == "flag":
            subject = f"whether {subject}"
        yield _sentence(f"{subject} is stated as {voice.figure(name)}, in place of {by_formula}")
        effect = effect_on_rate(assessment.finding("given", name), calculation)
        if effect is None or effect.value is None or effect.step == name:
            continue
        if effect.value != effect.in_place_of:
            kind = steps[effect.step].type
            other_rate = with_unit(show(effect.value, kind, [effect.in_place_of]), kind)
            yield f"Otherwise {with_article(steps[effect.step].label)} would be {other_rate}."


def _on_submitted_figures(assessment: Assessment, calculation: Calculation) -> Iterator[str]:
    for finding in assessment.findings:
        if finding.kind != "submitted" or not finding.is_open:
            continue
        if isinstance(calculation.values[finding.name], ABSENT):
            continue
        own_figure = calculation.facts.submitted[finding.name].text
        calculated = with_unit(calculation.shown_beside_submitted(finding.name), calculation.kind_of(finding.name))
        yield (
            f"The company's own figure for {with_article(finding.subject)} is {choice_in_words(own_figure)}, "
            f"where the calculation in this memorandum has {choice_in_words(calculated)}."
        )


def headline(calculation: Calculation, voice: Voice) -> list[Labelled]:
    """Returns the rule's main figures, and then the proposal."""
    labels = headline_labels(calculation, if_given=", as stated")
    return [Labelled(label, _figure(name, calculation, voice)) for name, label in labels.items()]


def _messages(calculation: Calculation) -> Iterator[Message]:
    """Yields the sentences of the steps that were computed, each followed by those of the inputs that it reads."""
    rule = calculation.rule
    for step_name in rule.step_order:
        if rule.steps[step_name].in_opening is None or calculation.is_given(step_name):
            continue
        given_inputs = [name for name in dict.fromkeys(rule.uses(step_name)) if name in rule.inputs]
        messages = [rule.quantities[name].in_opening for name in (step_name, *given_inputs)]
        yield from filter(None, messages)


def _request_beside_result(calculation: Calculation) -> str:
    """Says so where the request is not the supported figure, rounded."""
    rate = calculation.rule.file.rate
    rate_name = rate_step(calculation)
    if rate is None or rate_name is None or rate.proposed is None or not calculation.is_given(rate.proposed):
        return ""
    proposal = calculation.facts.supplied[rate.proposed]
    supported = calculation.number(rate_name)
    is_comparable = calculation.kind_of(rate_name) == calculation.kind_of(rate.proposed)
    if not is_comparable or supported is None or not isinstance(proposal.value, Fraction):
        return ""
    if proposal.agrees_with(supported):
        return ""
    side = "above" if proposal.value > supported else "below"
    return f"The request is {side} the figure that the calculation supports."


def _proposal(calculation: Calculation, voice: Voice) -> str:
    rate = calculation.rule.file.rate
    if rate is None or rate.proposed is None:
        return ""
    value = calculation.values[rate.proposed]
    if not isinstance(value, Fraction):
        return ""
    figure = voice.figure(rate.proposed)
    if calculation.kind_of(rate.proposed) != "change":
        return _rate_with_unit(figure, rate_unit(calculation))
    if value > 0:
        return f"a rate increase of {figure}"
    if value < 0:
        return f"a rate decrease of {figure.removeprefix('−')}"
    return "no change of rates"


def _rate_with_unit(figure: str, unit: str) -> str:
    if unit:
        return f"a rate of ${figure.removeprefix('$')} {unit}"
    return f"a rate of {figure}"


def _sentence(words: str) -> str:
    return f"{capitalized(words)}."


def _with_one_stop(words: str) -> str:
    """Ends a sentence, without a second stop after a name such as "Example Life Co."."""
    return words.removesuffix(".") + "."

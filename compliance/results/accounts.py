"""The account of a filing's tables, and its doubts, as public models."""

from compliance.assessment.doubt_findings import finding_id_of
from compliance.assessment.doubts import Change, Option, WeighedDoubt
from compliance.intake.account import AccountEntry, TableAccount
from compliance.results.models import accounts as models
from compliance.results.models.base import json_value


def account_model(account: TableAccount) -> models.Account:
    """Returns what became of each row and column of one table."""
    return models.Account(
        table=account.table,
        name=account.name,
        sheet=account.sheet or None,
        rows=list(map(_entry, account.rows)),
        columns=list(map(_entry, account.columns)),
    )


def doubt_model(weighed: WeighedDoubt) -> models.Doubt:
    """Returns a doubt, with what each of its answers would do."""
    doubt = weighed.doubt
    return models.Doubt(
        table=doubt.table,
        id=doubt.id,
        finding=finding_id_of(doubt) if weighed.needs_review else None,
        question=doubt.question,
        taken=doubt.taken,
        answered=doubt.is_answered,
        can_be_answered=doubt.can_be_answered,
        material=weighed.is_material,
        choices=list(map(_choice, weighed.options)),
    )


def _entry(entry: AccountEntry) -> models.AccountEntry:
    return models.AccountEntry(
        first=entry.first,
        last=entry.last,
        count=entry.size,
        label=entry.label,
        standing=entry.standing,
        reason=entry.reason,
        used_as=entry.used_as,
        doubts=list(entry.doubts),
    )


def _choice(option: Option) -> models.Choice:
    effects = list(map(_effect, option.changes))
    return models.Choice(answer=option.answer, meaning=option.meaning, effects=effects, problem=option.problem or None)


def _effect(change: Change) -> models.Effect:
    return models.Effect(
        name=change.name,
        label=change.label,
        value=json_value(change.value),
        shown=change.shown,
        in_place_of=change.in_place_of,
    )

"""Runs every rule's case file. case_files.py describes the format."""

import pytest
from jurisdictions.case_files import Case, CaseFile, case_files, spec_of

import ratefile


@pytest.mark.parametrize(
    ("file", "cases"),
    [
        pytest.param(file, cases, id=f"{file.rule}: {name}")
        for file in case_files().values()
        for name, cases in file.groups()
    ],
)
def test_case(file: CaseFile, cases: list[Case]) -> None:
    assert cases
    for case in cases:
        file.check(case)


def test_every_rule_has_a_case_file_of_its_name() -> None:
    assert {name: file.rule for name, file in case_files().items()} == {rule.id: rule.id for rule in ratefile.rules()}


@pytest.mark.parametrize("rule_id", case_files())
def test_the_cases_reach_every_outcome_reading_and_named_note(rule_id: str) -> None:
    file = case_files()[rule_id]
    spec = spec_of(rule_id)
    other_readings = {
        (name, option)
        for name, reading in spec.readings.items()
        for option in reading.options
        if option != reading.default
    }
    assert {case.outcome for case in file.cases} >= {threshold.outcome for threshold in spec.thresholds}
    assert {chosen for case in file.cases for chosen in case.readings.items()} >= other_readings
    assert {label for case in file.cases for label in case.notes or ()} == set(file.notes)


@pytest.mark.parametrize(
    "wrong",
    [
        {"outcome": "increase"},
        {"allowed": True},
        {"says": "may, but need not"},
        {"results": {"actual_loss_ratio": "0.378034"}},
        {"results": {"actual_loss_ratio": "=0.378033"}},
        {"results": {"z": None}},
        {"notes": []},
    ],
    ids=str,
)
def test_a_wrong_expectation_fails(wrong: dict[str, object]) -> None:
    inputs = {"earned_premium": "300000", "incurred_claims": "113410", "life_years": "2400"}
    with pytest.raises(AssertionError):
        case_files()["ca-credit"].check(Case.model_validate({"name": "wrong", "inputs": inputs, **wrong}))

import pytest
import typer
from typer.testing import CliRunner

from bot.cli.rulebooks import rulebooks

FLOOD = '{clause: "2.2", perils: [flood], verdict: excluded,'
SECOND_FLOOD = '{clause: "2.4", perils: [flood], verdict: covered, text: Да.'
OTHERWISE = '    otherwise: {verdict: covered, clause: "2.1", text: Эта причина не исключена.}\n'

FAULTS = [
    ("cover", "[flood]", "[meteor]", "rules.0.perils: unknown peril 'meteor'"),
    ("cover", 'clause: "2.2", ', "", "rules.0.clause: Field required"),
    ("cover", 'clause: "2.2"', 'clause: ""', "rules.0.clause: String should have at least"),
    (
        "cover",
        FLOOD,
        f"{SECOND_FLOOD}}}\n  - {FLOOD}",
        "rules: 2.4 (covered) and 2.2 (excluded) conflict on flood",
    ),
    (
        "cover",
        FLOOD,
        f"{SECOND_FLOOD}, when: {{cargo_all: [grain, bulk], modes: [rail]}}}}\n  - {FLOOD}",
        "rules: 2.4 (covered) and 2.2 (excluded) conflict on flood",
    ),
    (
        "cover",
        FLOOD,
        f'{SECOND_FLOOD}, overrides: ["2.2"]}}\n  - {FLOOD} overrides: ["2.4"],',
        "rules: those for flood under all_risks override one another",
    ),
    ("cover", FLOOD, f'{FLOOD} overrides: ["9"],', "rules.0.overrides: no rule has the clause '9'"),
    ("cover", OTHERWISE, "", "covers.all_risks: fire is left without a verdict"),
    ("cover", "extra: mice", "extra: rats", "rules.1.extra: unknown extra 'rats'"),
    ("cover", "extra: mice, ", "", "rules.1: Value error, `extra` and the verdict"),
    ("acceptance", "[grain, feed]", "[oats]", "only_cargo.kinds: unknown cargo kind 'oats'"),
    ("acceptance", "modes: [air]", "covers: [wreck_only]", "restrictions.0.when.covers: unknown"),
    ("acceptance", "modes: [air]", "mode: air", "restrictions.0.when.mode: Extra inputs"),
    ("tariff", "{rate: 1}", "{rate: 1, when: {modes: [rail]}}", "rates.rows.1: can never apply"),
    ("tariff", "min: 0.5", "min: 3", "ranges.distance: Value error, min is above max"),
    (
        "tariff",
        "ranges:",
        'term: {clause: "3", longer: "3", months: {1: 20}}\nranges:',
        "term.months: give a share for each of 1 to 11 months",
    ),
    ("settlement", '"6.1",', '"6.1", when: {modes: [road]},', "damage: the last entry must have"),
    ("settlement", 'cap: "6.6"', 'cap: "6.6"\ncap: "6.7"', "cap is repeated"),
    ("answers", "franchise:", "weather:", "weather: unknown topic"),
    ("claim", "scene:", "scene: [", "while parsing"),
]


@pytest.fixture
def check(data_dir, monkeypatch):
    monkeypatch.setenv("CARGOBOT_DATA_DIR", str(data_dir))
    app = typer.Typer()
    app.add_typer(rulebooks)
    return lambda *folder: CliRunner().invoke(app, ["rulebooks", "check", *map(str, folder)])


def test_the_shipped_rulebooks_and_the_operators_own_pass(check, sample):
    result = check()

    assert (
        result.output == "No faults in avangard, balance, chubb, dominanta, renaissance, sample.\n"
    )
    assert result.exit_code == 0


def test_a_folder_is_one_rulebook_or_several(check, sample):
    assert check(sample).output == check(sample.parent).output == "No faults in sample.\n"


@pytest.mark.parametrize(("name", "sound", "faulty", "report"), FAULTS, ids=[f[3] for f in FAULTS])
def test_a_fault_is_reported_with_its_file_and_key(check, sample, name, sound, faulty, report):
    path = sample / f"{name}.yaml"
    path.write_text(path.read_text("utf-8").replace(sound, faulty), "utf-8")

    result = check(sample)

    assert f"{path}: {report}" in result.output
    assert result.exit_code == 1


def test_the_operators_file_is_checked_by_default(check, data_dir):
    (data_dir / "operator.yaml").write_text("offer: [nobody]")

    result = check()

    assert "operator.yaml: offer: unknown rulebook 'nobody'" in result.output
    assert result.exit_code == 1


def test_a_folder_with_no_rulebook_does_not_pass(check, data_dir):
    result = check(data_dir)

    assert "no rulebook here" in result.output
    assert result.exit_code == 1

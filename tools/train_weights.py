"""Learns the word weights in dialogs/russian/learned/ from the phrases in training/.

pip install -e '.[train]'
python -m tools.train_weights
"""

from array import array
from hashlib import sha256
from pathlib import Path

from dialogs.russian.intent_rules import by_patterns
from dialogs.russian.learned.features import features
from dialogs.russian.learned.weights import STEP, Weights, length_scale
from dialogs.russian.spelling import repair
from dialogs.russian.words import analyse

ROOT = Path(__file__).parent.parent
FOLDERS = {"intents": "intents", "cued_intents": "intents", "stories": "stories"}
_FREEDOM = 30
"""scikit-learn's C: the higher, the closer the fit to the phrases."""
_LEAST_WEIGHT = 2
# These perils count as a hidden fact, whether or not the phrase is marked with one.
_HIDDEN_FACTS = {
    "intent",
    "gross_negligence",
    "staff_dishonesty",
    "route_deviation",
    "rules_breach",
}
Phrase = tuple[set[str], str]


def read_phrases(subject: str) -> list[Phrase]:
    lines = (
        line.partition("|")
        for path in sorted((ROOT / "training" / FOLDERS[subject]).glob("*.txt"))
        for line in path.read_text(encoding="utf-8").splitlines()
    )
    return [(_with_implied(set(labels.split())), text) for labels, _, text in lines]


def digest(phrases: list[Phrase]) -> str:
    return sha256(repr([(sorted(labels), text) for labels, text in phrases]).encode()).hexdigest()


def features_of(subject: str, text: str) -> set[int]:
    words = analyse(repair(text))
    return features(
        words, by_patterns(words)[1] if subject == "cued_intents" and words.items else ()
    )


def train(subject: str, phrases: list[Phrase]) -> Weights:
    from scipy.sparse import csr_matrix
    from sklearn.linear_model import LogisticRegression

    rows = [features_of(subject, text) for _, text in phrases]
    seen = sorted(set().union(*rows))
    column = {feature: at for at, feature in enumerate(seen)}
    cells = [
        (n, column[each], length_scale(len(row))) for n, row in enumerate(rows) for each in row
    ]
    row_of, column_of, value_of = zip(*cells, strict=True)
    table = csr_matrix((value_of, (row_of, column_of)))
    labels = sorted({label for own, _ in phrases for label in own})
    fits = [
        LogisticRegression(C=_FREEDOM, solver="liblinear", intercept_scaling=5, random_state=0).fit(
            table, [label in own for own, _ in phrases]
        )
        for label in labels
    ]
    biases = [round(float(each.intercept_[0]), 3) for each in fits]
    packed = Weights(
        labels, biases, digest(phrases), array("I"), array("I", [0]), array("B"), array("b")
    )
    steps = [(each.coef_[0] / STEP).round().clip(-127, 127).astype(int).tolist() for each in fits]
    for feature, values in zip(seen, zip(*steps, strict=True), strict=True):
        if kept := {at: each for at, each in enumerate(values) if abs(each) >= _LEAST_WEIGHT}:
            packed.keys.append(feature)
            packed.targets.extend(kept)
            packed.values.extend(kept.values())
            packed.starts.append(len(packed.values))
    return packed


def _with_implied(labels: set[str]) -> set[str]:
    """The kinds of hidden fact are learned as one."""
    marks = {each for each in labels if each[0] == "+"}
    return labels - marks | ({"+any"} if marks or labels & _HIDDEN_FACTS else set())


def main() -> None:
    for subject in FOLDERS:
        phrases = read_phrases(subject)
        path = ROOT / "dialogs" / "russian" / "learned" / f"{subject}.bin"
        size = path.write_bytes(train(subject, phrases).to_bytes())
        print(f"{subject}: {len(phrases)} phrases, {size // 1024} KB")


if __name__ == "__main__":
    main()

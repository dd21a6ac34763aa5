import re
import subprocess
from itertools import combinations

import submittal
from tests.rules.vessels import COCKPIT
from tests.support import boat, html_of, load

# As long as a name may be. Nothing else in a package is spelled with these letters.
NAMES = {
    "vessel.name": "Ж" * 200,
    "package.preparer": "Щ" * 200,
    "vessel.builder": "ЮЮЮЮ " * 40,
    "drainage.recesses.0.name": "Ф" * 200,
}


def words_by_page(path):
    """Each word as its left, top, right and bottom in points, and its text."""
    found = subprocess.check_output(["pdftotext", "-bbox", path, "-"], encoding="utf-8")
    word = re.compile(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<')
    return [
        [(*map(float, box), text) for *box, text in word.findall(page)] for page in found.split("<page")[1:]
    ]


def collide(one, other):
    across = min(one[2], other[2]) - max(one[0], other[0])
    down = min(one[3], other[3]) - max(one[1], other[1])
    # The boxes of successive lines overlap a little.
    return across > 1 and down > 0.5 * min(one[3] - one[1], other[3] - other[1])


def test_long_names_wrap_inside_the_margins_and_clear_of_other_text(tmp_path):
    submittal.build(load(boat(COCKPIT, NAMES, {"package.covers": ["drainage"]})), tmp_path / "long.pdf")
    pages = words_by_page(tmp_path / "long.pdf")
    letters = {name[0] for name in NAMES.values()}
    for page in pages:
        ours = [word for word in page if letters & set(word[4])]
        assert [word for word in ours if word[0] < 53 or word[2] > 559 or word[3] > 780] == []
        assert [pair for pair in combinations(page, 2) if collide(*pair) and set(pair) & set(ours)] == []
    for name in NAMES.values():
        most = max(sum(word[4].count(name[0]) for word in page) for page in pages)
        assert most >= name.count(name[0]), "it is printed in full"


def test_names_that_are_cut_to_the_same_words_each_keep_their_place_in_a_legend():
    decks = [
        {"name": f"Weather deck beside the deckhouse, {part}", "from": start, "to": end, "width": "3 ft"}
        for part, start, end in (("forward", "20 ft", "30 ft"), ("aft", "30 ft", "40 ft"))
    ]
    page = html_of(boat({"package.covers": ["drainage"], "drainage.weather_decks": decks}))
    assert page.count("Weather deck beside the deckhou…") == 2
